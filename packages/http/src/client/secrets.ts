import { isError } from "@trace/core";
import { hideTokens } from "../message/path-tokens.ts";
import { pathOf, publicUrl } from "../message/url.ts";

const MAX_CAUSES = 4;
const MAX_SEARCHED = 2048;
const URLS = /https?:\/\/[^\s"'<>]+/g;

/**
 * The error to log for a failed call to `url`. Runtimes quote the whole URL in messages and properties. So if
 * it has credentials, a query or a token in its path, this returns a copy with only the name, code, causes, and
 * a cleaned message and stack trace.
 */
export function withoutSecrets(error: unknown, url: string): unknown {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const tokens = [...tokensIn(pathOf(url)), ...tokensIn(parsed?.pathname ?? "")];
  if (tokens.length === 0 && !/[?#@]|^data:/.test(url)) return error;
  const safe = publicUrl(url);
  const clean = (text: string): string => {
    const known = text.split(url).flatMap((part) => part.split(parsed?.href ?? url));
    // Deno quotes the URL without its credentials, which it has moved to a header, but with its query.
    const rest = known.map((part) => (parsed?.search ? part.replaceAll(parsed.search, "") : part)).join(safe);
    return tokens.reduce((cleaned, [segment, shown]) => cleaned.split(segment).join(shown), rest);
  };

  function copy(original: unknown, depth: number): unknown {
    if (typeof original === "string") return clean(original);
    if (!isError(original)) return original;
    const { name, message, stack, code, cause } = original as Error & { readonly code?: unknown };
    const options = cause !== undefined && depth < MAX_CAUSES ? { cause: copy(cause, depth + 1) } : undefined;
    const result = new Error(clean(String(message)), options);
    Object.defineProperty(result, "name", { value: name });
    result.stack = clean(String(stack ?? ""));
    return code === undefined ? result : Object.assign(result, { code });
  }

  return copy(error, 0);
}

/**
 * The error to log for a request or a job that failed with `error`. If that is the error of a call whose path has a
 * token, as axios, got and ky throw them, this is a copy without it.
 */
export function withoutCallTokens(error: unknown): unknown {
  try {
    let inner = error;
    for (let depth = 0; depth <= MAX_CAUSES && isError(inner); depth++, inner = inner.cause) {
      const { config, options, request, response, message } = Object(inner);
      const named = [config?.baseURL, config?.url, options?.url, request?.url, response?.url]
        .filter(Boolean)
        .map(String);
      const urls = [...named, ...(String(message).slice(0, MAX_SEARCHED).match(URLS) ?? [])];
      const secret = urls.filter((url) => tokensIn(pathOf(url)).length > 0);
      if (secret.length > 0) return secret.reduce(withoutSecrets, error);
    }
  } catch {
    // A getter threw, so no output can read a URL there either.
  }
  return error;
}

/** Each segment of `path` that has a token, and what is shown for it. An error may quote just the path. */
function tokensIn(path: string): (readonly [segment: string, shown: string])[] {
  const shown = hideTokens(path).split("/");
  return path
    .split("/")
    .map((segment, index) => [segment, shown[index] as string] as const)
    .filter(([segment, hidden]) => segment !== hidden);
}
