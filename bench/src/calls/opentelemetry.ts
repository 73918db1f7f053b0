import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";
import type { Contender } from "./work.ts";

/** The SDK with a processor that only counts, as our layer does: neither side exports. */
export function create(): Contender {
  let closed = 0;
  const done = async (): Promise<void> => {};
  const provider = new NodeTracerProvider({
    spanProcessors: [{ onStart(): void {}, onEnd: () => void closed++, forceFlush: done, shutdown: done }],
  });
  provider.register();
  const tracer = provider.getTracer("shop");
  return {
    flush: done,
    closedSpans: () => closed,
    loops: {
      span(count: number): void {
        for (let id = 0; id < count; id++) {
          tracer.startActiveSpan("checkout", { attributes: { id, plan: "gold" } }, (span) => span.end());
        }
      },
    },
  };
}
