import { isError, tracer } from "@trace/core";

/** What `filterHandler` needs of a filter. `reloadable("info")`, from `@trace/subscriber`, gives one. */
export interface AdjustableFilter {
  /** Puts the directives in force, or throws and changes nothing. */
  reload(directives: string): void;
  /** The directives in force. */
  toString(): string;
}

/** A request's body: its chunks, or whatever a body parser has made of them already. */
export type Body =
  { readonly chunks: AsyncIterable<Uint8Array | string> | null } | { readonly parsed: unknown };

/** A response, for each framework to send in its own way. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly text: string;
}

export type Endpoint = (method: string | undefined, body: Body) => Promise<Answer>;

const MAX_BYTES = 16_384;
const MAX_DRAINED_BYTES = 1_048_576;

/** Errors quote the caller's text, so no browser may take an answer for a page. */
const HEADERS = {
  "content-type": "text/plain; charset=utf-8",
  "x-content-type-options": "nosniff",
  "cache-control": "no-store",
  allow: "GET, HEAD, PUT",
};

/** GET reads the filter and PUT replaces it. POST is refused, since a page on another site could send one. */
export function filterEndpoint(filter: AdjustableFilter): Endpoint {
  if (typeof filter?.reload !== "function") {
    throw new TypeError('filterHandler: this filter cannot be reloaded; make it with reloadable("info")');
  }
  return async (method, body) => {
    if (method === "GET" || method === "HEAD") return answer(200, String(filter));
    if (method !== "PUT") return answer(405, "use GET to read the filter, or PUT to replace it");
    try {
      const text = "parsed" in body ? body.parsed : await readText(body.chunks);
      return replace(filter, text);
    } catch (error) {
      return answer(400, isError(error) ? error.message : String(error));
    }
  };
}

function replace(filter: AdjustableFilter, text: unknown): Answer {
  if (typeof text !== "string") return answer(415, "send the directives with content-type: text/plain");
  if (text.length > MAX_BYTES || new TextEncoder().encode(text).length > MAX_BYTES) {
    return answer(413, `the filter is longer than ${MAX_BYTES} bytes`);
  }
  if (/^[\s,]*$/.test(text)) return answer(400, 'the filter is empty; to turn everything off, send "off"');
  const previous = String(filter);
  filter.reload(text.trim());
  tracer("http::filter").warn("filter changed", { previous, current: String(filter) });
  return answer(200, String(filter));
}

/** Keeps text until just past the limit, and reads on for a while: a caller who is cut off may miss the answer. */
async function readText(chunks: AsyncIterable<Uint8Array | string> | null): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  let received = 0;
  for await (const chunk of chunks ?? []) {
    if (text.length <= MAX_BYTES)
      text += typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true });
    received += chunk.length;
    if (received > MAX_DRAINED_BYTES) break;
  }
  return text + decoder.decode();
}

function answer(status: number, text: string): Answer {
  return { status, headers: HEADERS, text: `${text}\n` };
}
