import { parentPort } from "node:worker_threads";
import { tracer } from "@trace/core";
import { recordLayer } from "@trace/serde";
import { registry } from "@trace/subscriber";
import type { Job, Reply } from "./messages.ts";

const log = tracer("primes::worker");
const reply = (message: Reply): void => parentPort?.postMessage(message);

// Everything down to debug is sent. The main thread's filter decides what is shown.
const recorder = recordLayer((record) => reply({ record }), { restateEvery: Infinity });
registry().with(recorder.withFilter("debug")).init();

function countPrimes(limit: number): number {
  if (limit < 2) throw new RangeError(`there is no prime up to ${limit}`);
  const composite = new Uint8Array(limit + 1);
  log.debug("sieve allocated", { bytes: composite.length });
  let primes = 0;
  for (let number = 2; number <= limit; number++) {
    if (composite[number]) continue;
    primes++;
    for (let multiple = number * number; multiple <= limit; multiple += number) composite[multiple] = 1;
  }
  log.info("counted", { primes });
  return primes;
}

parentPort?.on("message", ({ id, limit }: Job) => {
  try {
    // The pool reads `id` to find the request that this span belongs under.
    const primes = log.inSpan("job", { id }, () => log.inSpan("sieve", { limit }, () => countPrimes(limit)));
    reply({ id, primes });
  } catch (error) {
    reply({ id, failure: String(error) });
  }
});
