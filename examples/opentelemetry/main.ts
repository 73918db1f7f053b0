import { fork } from "node:child_process";
import { once } from "node:events";
import { flush, tracer } from "@trace/core";
import { tracedFetch } from "@trace/http";
import { traceHeaders } from "@trace/opentelemetry";
import { startCollector } from "./collector.ts";
import { startTelemetry } from "./telemetry.ts";

// Two processes, one trace: this one is the shop, and it calls the stock service.
const collector = await startCollector();
const stock = fork(new URL("./stock.ts", import.meta.url), [collector.url]);
const [stockUrl] = await once(stock, "message");

startTelemetry("shop", collector.url);
const log = tracer("shop");
const fetch = tracedFetch({ headers: traceHeaders });

await log.inSpan("checkout", { user: 42 }, async () => {
  const left = await (await fetch(`${stockUrl}/stock/kettle`)).json();
  log.info("order placed", { left });
});

stock.disconnect();
await Promise.all([flush(), once(stock, "exit")]);
collector.close();

function printChildren(parent: string | undefined, indent: string): void {
  for (const span of collector.spans.filter(({ parentSpanId }) => parentSpanId === parent)) {
    const said = collector.records.filter(({ spanId }) => spanId === span.spanId);
    console.log(
      `${indent}${span.name} [${span.service}]: ${said.map(({ body }) => body.stringValue).join(", ")}`,
    );
    printChildren(span.spanId, `${indent}  `);
  }
}

console.log(`\nThe collector has trace ${collector.spans[0]?.traceId}:\n`);
printChildren(undefined, "");
