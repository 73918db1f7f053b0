import { Operation, type Work } from "@trace/instrument";
import { publicUrl, queryOf } from "../message/url.ts";
import type { Settings } from "../settings.ts";
import { withoutSecrets } from "./secrets.ts";

export const CALL_SPAN = "fetch";

/** One outgoing request. */
export class TracedCall extends Operation {
  #status: number | undefined;

  /** `more` are further fields for the span. */
  constructor(settings: Settings, method: string, url: string, more?: object) {
    super(describe(settings, method, url, more));
  }

  /** Runs `fn` as a part of the call, where `traceIds` gives its own ids, also if its span is disabled. */
  inside<T>(fn: () => T): T {
    this.traceHeaders();
    return this.runAsCall(() => this.span.run(fn));
  }

  /** The response's headers have arrived. */
  answered(status: number | undefined): void {
    this.#status = status;
  }

  /** The response is over. */
  finish(): void {
    const status = this.#status;
    if (status !== undefined && status >= 500) {
      this.span.fail(`HTTP ${status}`);
      this.fail(undefined, { status });
    } else {
      this.complete({ status });
    }
  }

  /** The call has ended early. If the program stopped it, that is a failure only when it ran out of time. */
  stop(error: unknown, isByProgram: boolean): void {
    const status = this.#status ?? 0;
    if (!isByProgram || isTimeout(error)) this.fail(error, { status: this.#status });
    // A client that follows a redirect drops its body, and a 5xx is a failure even so.
    else if (status >= 500 || (status >= 300 && status < 400)) this.finish();
    else this.abort({ status: this.#status });
  }
}

function describe(settings: Settings, method: string, url: string, more: object | undefined): Work {
  const { spans, events, level } = settings;
  const identity = { method, url: publicUrl(url), query: queryOf(url, settings.query) };
  return {
    name: CALL_SPAN,
    fields: { ...identity, "otel.kind": "client", ...more, status: undefined, durationMs: undefined },
    target: spans.target,
    level,
    eventTarget: events.target,
    eventLevel: level,
    describeError: (error) => withoutSecrets(error, url),
  };
}

/** Whether an error says that time ran out, or is Node's `AbortError` with such a cause. */
function isTimeout(error: unknown): boolean {
  const says = ({ name, code, message }: Record<string, unknown>): boolean =>
    [name, code, message].some((text) => typeof text === "string" && /timed? ?out/i.test(text));
  try {
    return says(Object(error)) || says(Object(Object(error).cause));
  } catch {
    return false;
  }
}
