// Finds the errors and the text that a thrown value holds, whichever properties they are under.
import { isError } from "@trace/core";
import { recall } from "./error-memory.ts";
import { isFromDatabase } from "./error-signs.ts";
import { read } from "./properties.ts";

/** The thrown value, or an error inside it. */
export interface Found {
  readonly value: unknown;
  readonly isFromDatabase: boolean;
  /** The errors that it holds, other than through another error. */
  readonly inner: Found[];
}

/** What a thrown value holds. */
export interface Contents {
  /** The value itself, and then its errors, outermost first. */
  readonly errors: readonly [Found, ...Found[]];
  /** Its strings, or both ends of the long ones. */
  readonly text: string;
}

const MAX_VALUES = 10_000;
/** How many objects that are not errors may lie between an error and the next. */
const MAX_DEPTH = 6;
const MAX_TEXT_LENGTH = 65_536;
const END_LENGTH = 2048;

/** Searches breadth first, so that a large body or document does not hide what lies beside it. */
export function search(thrown: unknown): Contents {
  const root: Found = { value: thrown, isFromDatabase: isKnown(thrown), inner: [] };
  const errors: [Found, ...Found[]] = [root];
  const queue: [value: unknown, owner: Found, depth: number][] = [[thrown, root, 0]];
  const seen = new Set<unknown>([thrown]);
  let text = "";

  for (const [value, owner, depth] of queue) {
    if (typeof value === "string" && text.length < MAX_TEXT_LENGTH)
      text += `${value.slice(0, END_LENGTH)}\n${value.length > END_LENGTH ? value.slice(-END_LENGTH) : ""}\n`;
    for (const part of partsOf(value, MAX_VALUES - queue.length)) {
      if (seen.has(part)) continue;
      seen.add(part);
      const isFromDatabase = isKnown(part);
      if (isFromDatabase || isError(part)) {
        const found: Found = { value: part, isFromDatabase, inner: [] };
        owner.inner.push(found);
        errors.push(found);
        queue.push([part, found, 0]);
      } else if (typeof part === "string" || depth < MAX_DEPTH) {
        queue.push([part, owner, depth + 1]);
      }
    }
  }
  return { errors, text };
}

function isKnown(value: unknown): boolean {
  try {
    return (
      typeof value === "object" && value !== null && (recall(value) !== undefined || isFromDatabase(value))
    );
  } catch {
    return false;
  }
}

/** The first `max` values in `value`. An emitter has none: a socket or a pool leads to other requests' errors. */
function partsOf(value: unknown, max: number): unknown[] {
  if (typeof value !== "object" || value === null || max <= 0) return [];
  try {
    if (isError(value)) {
      const keys = new Set(["message", "cause", "errors", ...Object.getOwnPropertyNames(value)]);
      return [...keys].slice(0, max).map((key) => read(value, key));
    }
    if (Array.isArray(value)) return value.slice(0, max);
    if (value instanceof Map || value instanceof Set) return [...value.values()].slice(0, max);
    if (ArrayBuffer.isView(value) || typeof read(value, "emit") === "function") return [];
    return Object.keys(value)
      .slice(0, max)
      .map((key) => read(value, key));
  } catch {
    // A proxy threw, and will also throw when it is logged.
    return [];
  }
}
