// Shows a MongoDB command as a call without its values: `users.find({ age: { $gt: ? } })`.
import { truncate } from "@trace/core/text";

const MAX_DEPTH = 4;
const MAX_PARTS = 8;
const MAX_LENGTH = 1024;

/** `subject` is the filter or the pipeline, if there is one. */
export function mongoStatement(collection: unknown, operation: string, subject: unknown): string {
  const owner = typeof collection === "string" ? collection : "db";
  return truncate(`${owner}.${operation}(${subject === undefined ? "" : shapeOf(subject, 0)})`, MAX_LENGTH);
}

function shapeOf(value: unknown, depth: number): string {
  if (typeof value !== "object" || value === null || depth >= MAX_DEPTH) return "?";
  const inner = (part: unknown): string => shapeOf(part, depth + 1);
  if (Array.isArray(value)) return `[${[...new Set(value.slice(0, MAX_PARTS).map(inner))].join(", ")}]`;
  if (Object.getPrototypeOf(value) !== Object.prototype) return "?";
  const parts = Object.entries(value)
    .slice(0, MAX_PARTS)
    .map(([key, part]) => `${key}: ${inner(part)}`);
  return parts.length === 0 ? "{}" : `{ ${parts.join(", ")} }`;
}
