import { currentSpan } from "@trace/core";
import { currentRequestId, traceIds } from "@trace/core/ids";

/** What a line gains. It has no key without a value. */
export type Tags = Readonly<Record<string, string>>;

/** The ids of the running request or job, if there is one. */
export function currentTags(): Tags | undefined {
  const traceId = traceIds(currentSpan())?.traceId;
  if (traceId === undefined) return undefined;
  const requestId = currentRequestId();
  return requestId === undefined ? { traceId } : { requestId, traceId };
}

/** Adds the tags that `record` lacks. It must not be one of the program's objects. */
export function tagRecord<T extends Record<string, unknown>>(record: T, tags: Tags | undefined): T {
  for (const key in tags) if (record[key] === undefined) (record as Record<string, unknown>)[key] = tags[key];
  return record;
}

/** Adds the tags that a line of JSON lacks, as its last keys. Every other byte stays as it is. */
export function tagJson(line: string, tags: Tags | undefined): string {
  if (tags === undefined) return line;
  // `lastIndexOf` is slow, and nearly every line ends in this way.
  const end = line.endsWith("}\n") ? line.length - 2 : line.lastIndexOf("}");
  if (end < 0 || line[0] !== "{") return line;
  let added = "";
  for (const key in tags) if (!hasKey(line, key)) added += pairOf(key, tags[key] as string);
  return line.slice(0, end) + (line.includes(":") ? added : added.slice(1)) + line.slice(end);
}

/** The last pair of each key, since a request often logs several lines in a row. */
const pairs = new Map<string, { readonly id: string; readonly json: string }>();

function pairOf(key: string, id: string): string {
  const last = pairs.get(key);
  if (last?.id === id) return last.json;
  const json = `,"${key}":${JSON.stringify(id)}`;
  pairs.set(key, { id, json });
  return json;
}

/** Like `tagJson`, for what may be text. That gets `key=value` at the end of its first line, for each id that it lacks. */
export function tagText(text: string, tags: Tags | undefined): string {
  // A format may have put an id under another key, or inside another field. A short one may be there by chance.
  const isShown = (key: string, id: string): boolean =>
    text.includes(id) && (id.length > 7 || text.includes(key));
  const missing = Object.entries(tags ?? {}).filter(([key, id]) => !isShown(key, id));
  if (missing.length === 0) return text;
  if (parseObject(text)) return tagJson(text, Object.fromEntries(missing));
  const added = missing.filter(([key]) => !text.includes(key)).map(([key, id]) => ` ${key}=${id}`);
  return text.replace(/\r?\n|$/, (end) => added.join("") + end);
}

/** The object in a text of JSON, or undefined if the text is anything else. */
export function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return text[0] === "{" ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Only the top level counts: an error from another service may hold a `requestId` of its own. */
function hasKey(line: string, key: string): boolean {
  const at = line.includes(key) ? line.indexOf(`"${key}":`) : -1;
  if (at < 0) return false;
  return line.lastIndexOf("{", at) === 0 || Object.hasOwn(parseObject(line) ?? { [key]: true }, key);
}
