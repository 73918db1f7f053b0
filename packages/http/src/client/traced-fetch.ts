import { wrapFunction } from "@trace/core";
import { checkValue, FUNCTION, type Rules } from "@trace/core/options";
import { COMMON_RULES, type CommonOptions, guarded, resolveSettings } from "../settings.ts";
import { addHeaders, isRequest } from "./add-headers.ts";
import { watchTraceparents } from "./one-traceparent.ts";
import { TracedCall } from "./traced-call.ts";

type Fetch = typeof globalThis.fetch;

/** The options of {@link tracedFetch}. */
export interface TracedFetchOptions extends CommonOptions {
  /**
   * The function to wrap.
   * @default globalThis.fetch, as it is when `tracedFetch` is called
   */
  readonly fetch?: Fetch | undefined;
  /**
   * Returns headers to set on every request, whatever its host. It runs inside the request's span, so it can
   * return a `traceparent`. These replace the caller's headers of the same name, except that `baggage` is
   * merged.
   */
  readonly headers?: (() => Readonly<Record<string, string>>) | undefined;
}

const PLACE = "tracedFetch";
const RULES: Rules<TracedFetchOptions> = { ...COMMON_RULES, fetch: FUNCTION, headers: FUNCTION };

/**
 * Returns a `fetch` that runs each call in a span named `fetch`, under the current span. The span ends when
 * the response headers arrive. The response or the error reaches the caller unchanged.
 *
 * It logs `fetch completed`, or the warning `fetch failed` for a 5xx, an error or a timeout. A call that the
 * program aborts is `fetch aborted`. The URL's credentials and query are left out of the span, and out of the logged
 * error.
 *
 * @example
 * const fetch = tracedFetch();
 * await fetch("https://example.com/prices");
 */
export function tracedFetch(options: TracedFetchOptions = {}): Fetch {
  const settings = resolveSettings(PLACE, options, RULES, "client");
  const { fetch = globalThis.fetch } = options;
  checkValue(PLACE, "fetch", fetch, FUNCTION);
  const headers = guarded<void, Readonly<Record<string, string>>>(options.headers);
  if (headers) watchTraceparents();

  async function traced(call: (args: unknown[]) => Promise<Response>, args: unknown[]): Promise<Response> {
    const { method, url } = describe(args[0], args[1] as RequestInit | undefined);
    const outgoing = new TracedCall(settings, method, url);
    try {
      const response = await outgoing.inside(() => call(headers ? addHeaders(args, headers()) : args));
      // A mocked `fetch` may return nothing.
      outgoing.answered(response?.status);
      outgoing.finish();
      return response;
    } catch (error) {
      outgoing.stop(error, isAborted(args));
      throw error;
    }
  }

  // In a browser, the global `fetch` throws if it is called as a method of another object.
  const takesThis = fetch !== globalThis.fetch;
  return wrapFunction(fetch, (inner, self, args) =>
    traced((given) => Reflect.apply(inner, takesThis ? self : undefined, given) as Promise<Response>, args),
  );
}

function isAborted([input, init]: unknown[]): boolean {
  const signal = (init as RequestInit | undefined)?.signal ?? (isRequest(input) ? input.signal : undefined);
  return signal?.aborted === true;
}

function describe(input: unknown, init: RequestInit | undefined): { method: string; url: string } {
  try {
    const method = String(init?.method ?? (isRequest(input) ? input.method : "GET")).toUpperCase();
    return { method, url: String(isRequest(input) ? input.url : input) };
  } catch {
    // Invalid arguments: let `fetch` throw its own error.
    return { method: "", url: "" };
  }
}
