import { isObject, keysOf, readProperty, setProperty, type Unknown } from "../properties.ts";
import { safeHeaders } from "./headers.ts";
import { safeUrl } from "./url.ts";

/** The parts that may hold credentials, and what to show for each. */
const SAFE_PARTS: ReadonlyMap<string, (part: unknown) => unknown> = new Map([
  ["headers", (headers: unknown) => safeHeaders(headers) ?? headers],
  ["url", (url: unknown) => (typeof url === "string" ? safeUrl(url) : url)],
  ["query", withoutValues],
]);

/**
 * Reads the result of one of pino's standard serializers. It looks like a framework's wrapper, since it holds the live
 * object as `raw`. But the program has chosen its keys, so those are kept, and only credentials are hidden.
 */
export function readPinoSerialized(value: Unknown): Unknown | undefined {
  if (!("raw" in value && "headers" in value)) return undefined;
  const symbols = Object.getOwnPropertySymbols(value);
  if (!symbols.some(({ description }) => description?.startsWith("pino-raw-"))) return undefined;
  const data = {};
  for (const key of keysOf(value)) {
    const [part, safe] = [readProperty(value, key), SAFE_PARTS.get(key)];
    setProperty(data, key, safe ? safe(part) : part);
  }
  return data;
}

/** A parsed query, with its values hidden as they are in a URL. */
function withoutValues(query: unknown): unknown {
  return isObject(query) ? Object.fromEntries(keysOf(query).map((name) => [name, "…"])) : "…";
}
