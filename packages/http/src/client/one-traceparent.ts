// OpenTelemetry's undici instrumentation adds its headers even if the request has them already. A service
// that gets two `traceparent` values ignores both, which splits the trace. So we keep only the last one.
import { onChannel, patchMethod } from "@trace/instrument";
import { indexOfHeader } from "../message/headers.ts";

/**
 * The part of an undici request that we use. Since undici 6, `headers` is `[name, value, name, value, ...]`.
 */
export interface UndiciHeaders {
  readonly headers: unknown[] | string;
  addHeader(name: string, value: string): unknown;
}

const NAMES: readonly string[] = ["traceparent", "tracestate"];

/**
 * Keeps one value of each trace header, whether the instrumentation runs before or after this call. `added` names
 * those that we have set, which may be another propagator's.
 */
export function keepOneTraceparent(request: UndiciHeaders, added: readonly string[] = []): void {
  const { headers } = request;
  if (!Array.isArray(headers) || (added.length === 0 && indexOfHeader(headers, "traceparent") < 0)) return;
  const names = new Set([...NAMES, ...added.map((name) => name.toLowerCase())]);
  const dropEarlier = (): void => {
    for (const name of names) {
      const first = indexOfHeader(headers, name);
      if (first >= 0 && indexOfHeader(headers.slice(first + 2), name) >= 0) headers.splice(first, 2);
    }
  };
  dropEarlier();
  patchMethod(request, "addHeader", (addHeader, self, args) => {
    const result = addHeader.apply(self, args);
    dropEarlier();
    return result;
  });
}

let isWatching = false;

/** Applies {@link keepOneTraceparent} to every later request, in runtimes whose `fetch` is undici. */
export function watchTraceparents(): void {
  if (isWatching) return;
  isWatching = true;
  onChannel<{ readonly request: UndiciHeaders }>("undici:request:create", ({ request }) =>
    keepOneTraceparent(request),
  );
}
