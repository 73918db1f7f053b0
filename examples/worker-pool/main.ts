// Requests hand their work to a pool of threads, and the threads' spans appear under those requests.
// Try TRACE_LOG='info,[request{user=2}]=debug': the filter follows one user into the workers.
import { tracer } from "@trace/core";
import { init } from "@trace/fmt";
import { Pool } from "./pool.ts";

init({ spanEvents: ["close"] });
const log = tracer("primes::api");
const pool = new Pool(2);

function handle(user: number, limit: number): Promise<void> {
  return log.inSpan("request", { user }, async () => {
    try {
      log.info("answered", { primes: await pool.countPrimes(limit) });
    } catch (error) {
      log.warn("refused", { reason: (error as Error).message });
    }
  });
}

await Promise.all([handle(1, 1_000_000), handle(2, 100), handle(3, -1)]);
await pool.close();
