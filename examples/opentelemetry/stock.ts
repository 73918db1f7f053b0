import { trace } from "@opentelemetry/api";
import { flush, tracer } from "@trace/core";
import { traceRequests } from "@trace/http/fastify";
import Fastify from "fastify";
import { startTelemetry } from "./telemetry.ts";

// The second process. main.ts starts it, and gives it the collector's address.
startTelemetry("stock", process.argv[2] as string);
const log = tracer("stock");

/** A database client that knows only the OpenTelemetry API, as an instrumented one does. */
function query(item: string): Promise<number> {
  return trace.getTracer("database").startActiveSpan("SELECT stock", async (span) => {
    const count = await Promise.resolve(item.length);
    log.info("counted", { item, count });
    span.end();
    return count;
  });
}

const app = Fastify();
await app.register(traceRequests);
app.get<{ Params: { item: string } }>("/stock/:item", (request) => query(request.params.item));
process.send?.(await app.listen({ host: "127.0.0.1", port: 0 }));

process.once("disconnect", async () => {
  await app.close();
  await flush();
});
