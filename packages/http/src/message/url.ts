import { hideTokens } from "./path-tokens.ts";

/** Which query parameters to log: all, none, or those named. */
export type QueryOption = boolean | readonly string[];

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;
const END_OF_PATH = /[?#]/;
const MAX_PARAMETERS = 100;

/**
 * The path of a request, as it was sent. A proxy's clients send whole URLs, which may include credentials.
 */
export function pathOf(url: string): string {
  const rest = url.startsWith("/") ? url : url.replace(ORIGIN, "");
  const end = rest.search(END_OF_PATH);
  return (end < 0 ? rest : rest.slice(0, end)) || "/";
}

/** A URL without its credentials, query and fragment, and with the tokens in its path hidden. */
export function publicUrl(text: string): string {
  // `fetch` rejects text that is neither a URL nor a path, and we cannot tell which part of it is secret.
  if (!URL.canParse(text)) return /^[^?#]*[:@]/.test(text) ? "[invalid URL]" : hideTokens(pathOf(text));
  const { protocol, host, pathname } = new URL(text);
  return host === "" ? protocol : `${protocol}//${host}${hideTokens(pathname)}`;
}

/** The chosen query parameters, as an object, so that a registry's redaction sees their names. */
export function queryOf(url: string, wanted: QueryOption): Record<string, string> | undefined {
  if (wanted === false) return undefined;
  const search = /^[^?#]*\?([^#]*)/.exec(url)?.[1];
  const entries = [...new URLSearchParams(search)].filter(
    ([name]) => wanted === true || wanted.includes(name),
  );
  return entries.length > 0 ? Object.fromEntries(entries.slice(0, MAX_PARAMETERS)) : undefined;
}
