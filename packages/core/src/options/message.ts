import { escapeControls } from "../text/escape.ts";

const MAX_QUOTED = 120;

/**
 * Quotes a user's text for a message, truncated and with its control characters escaped.
 * @internal
 */
export function quote(text: string): string {
  const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return `"${escapeControls(short)}"`;
}

/** Describes a wrong value for a message. An object's contents are left out, since settings often hold credentials. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
}
