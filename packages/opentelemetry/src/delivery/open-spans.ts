import { type Context, type Span, SpanStatusCode } from "@opentelemetry/api";
import { SAMPLING_ONLY } from "../span-context.ts";

/** Beyond this the oldest is forgotten, since a program may never end some. */
const MAX_SPANS = 4096;

/** The spans that have not ended. At a crash, one of them is the request that caused it. */
export class OpenSpans {
  readonly #spans = new Set<Span>();

  add(span: Span, parent: Context): void {
    if (parent.getValue(SAMPLING_ONLY)) return;
    if (this.#spans.add(span).size > MAX_SPANS) this.#spans.delete(this.#spans.values().next().value as Span);
  }

  delete(span: Span): void {
    this.#spans.delete(span);
  }

  /** Ends them, innermost first, as the process exits. */
  endAll(exitCode: number): void {
    const status = { code: SpanStatusCode.ERROR, message: `the process exited with code ${exitCode}` };
    for (const span of [...this.#spans].reverse()) {
      if (exitCode !== 0) span.setStatus(status);
      span.end();
    }
  }
}
