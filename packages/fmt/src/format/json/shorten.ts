// A log service drops a line that is too long, or splits it into pieces that are not JSON. This is the rare path that
// makes such a line fit: its longest values are truncated more and more, and as a last resort fields are left out.
import { ByteBuffer, JsonEncoder } from "@trace/serde/json";
import { freeKey } from "../reserved.ts";
import { END } from "./callsite-plan.ts";

type Entry = readonly [key: string, value: unknown];
type IsOwn = (key: string) => boolean;

/** The shortest that a field's strings get, which leaves an id or a path whole. */
const MIN_LENGTH = 256;
/** The same for the format's own keys, such as the message and the stack trace. */
const MIN_OWN_LENGTH = 4096;
/** An object may take as much as this many strings, so that an error's long message does not push out its stack. */
const STRINGS_PER_OBJECT = 4;
/** Room for the braces, and for the mark that counts the fields that were left out. */
const MARK_BYTES = 64;
const MARK_KEY: ReadonlySet<string> = new Set(["…"]);

/** Replaces the line that begins at `start` with one of at most `maxBytes`. */
export function shorten(out: ByteBuffer, start: number, maxBytes: number, isOwn: IsOwn): void {
  // A field may be named like the mark.
  const entries = Object.entries(JSON.parse(out.toString(start)) as object).map(
    ([key, value]): Entry => [freeKey(key, MARK_KEY), value],
  );
  const room = maxBytes - MARK_BYTES;
  const ranked = byImportance(entries, isOwn);
  let length = Math.floor(0.9 * room);
  let kept = encodeWithin(ranked, room, length, isOwn);
  while (kept.size < entries.length && length > MIN_LENGTH) {
    length = Math.max(MIN_LENGTH, Math.floor(length / 2));
    kept = encodeWithin(ranked, room, length, isOwn);
  }
  const members = entries.flatMap(([key]) => kept.get(key) ?? []);
  if (kept.size < entries.length) members.push(`"…":"[${entries.length - kept.size} more keys]"`);
  out.length = start;
  out.text(`{${members.join(",")}`);
  out.fragment(END);
}

/** Own keys come first, and then the fields from both ends inwards, because those of the spans are last in a line. */
function byImportance(entries: readonly Entry[], isOwn: IsOwn): Entry[] {
  return entries
    .map((entry, index) => ({
      entry,
      rank: isOwn(entry[0]) ? -1 : Math.min(index, entries.length - 1 - index),
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}

/** The `"key":value` of as many of the first entries as fit in `room` bytes, with strings truncated to `length`. */
function encodeWithin(
  entries: readonly Entry[],
  room: number,
  length: number,
  isOwn: IsOwn,
): Map<string, string> {
  const [usual, own] = [encoderFor(length), encoderFor(Math.max(length, MIN_OWN_LENGTH))];
  const members = new Map<string, string>();
  const buffer = new ByteBuffer();
  for (const [key, value] of entries) {
    const start = buffer.length;
    buffer.text(usual.key(key));
    (isOwn(key) ? own : usual).write(buffer, value, buffer.length);
    const commas = members.size;
    if (buffer.length + commas > room) break;
    members.set(key, buffer.toString(start));
  }
  return members;
}

function encoderFor(maxStringLength: number): JsonEncoder {
  const maxBytes = STRINGS_PER_OBJECT * maxStringLength;
  return new JsonEncoder({ maxStringLength, maxBytes, maxItems: Infinity, maxDepth: 500 });
}
