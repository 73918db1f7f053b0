import { isError } from "@trace/core";
import { publicUrl } from "../message/url.ts";

const MAX_CAUSES = 4;

/**
 * The error to log for a failed call to `url`. Runtimes quote the whole URL in messages and properties, so
 * where that has credentials or a query, this is a copy with the name, code, causes and a cleaned message.
 */
export function withoutSecrets(error: unknown, url: string): unknown {
  if (!/[?#@]|^data:/.test(url)) return error;
  const safe = publicUrl(url);
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const clean = (text: string): string => {
    const known = text.split(url).flatMap((part) => part.split(parsed?.href ?? url));
    // Deno quotes the URL once it has moved the credentials to a header.
    return known.map((part) => (parsed?.search ? part.replaceAll(parsed.search, "") : part)).join(safe);
  };

  function copy(original: unknown, depth: number): unknown {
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
