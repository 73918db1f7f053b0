import { isError, placeholder, type ValueReader } from "@trace/core";
import { headline } from "./error.ts";
import { inspectValue } from "./inspect.ts";
import { bigintText } from "./number.ts";
import { noteExit, originOf } from "./origin.ts";
import { isObject } from "./properties.ts";
import { read } from "./read.ts";
import type { ErrorReading } from "./reading.ts";
import { summarize } from "./summary/live.ts";

/** How many items of an array `display` shows, those of the arrays inside it included. */
const MAX_DISPLAYED_ITEMS = 10_000;

/** `String(value)`, for anything but an object or function. A huge bigint gives a placeholder. */
export function primitiveText(value: unknown): string {
  return typeof value === "bigint" ? bigintText(value) : String(value);
}

/** The text of `display(value)` or `debug(value)`, at a bounded cost. Never throws. */
export function renderedText(rendering: "display" | "debug", value: unknown): string {
  try {
    return rendering === "debug" ? inspectValue(value) : displayText(value);
  } catch (error) {
    return rendering === "debug" ? placeholder(error) : "[unprintable]";
  }
}

/**
 * `String(value)`, at a bounded cost. It throws if the value has no text.
 * @internal
 */
export function displayText(value: unknown): string {
  return displayed(value, [], { left: MAX_DISPLAYED_ITEMS });
}

/** The functions that `registry()` installs in core. */
export const VALUE_READER: ValueReader = { summarize, render: renderedText, noteExit, originOf };

/** Like `String(value)`, but it limits how many items of an array are shown. */
function displayed(value: unknown, around: readonly unknown[], items: { left: number }): string {
  if (!isObject(value)) return primitiveText(value);
  if (isError(value) && value.toString === Error.prototype.toString) {
    return headline(read(value, 0) as ErrorReading);
  }
  if (!Array.isArray(value) || value.toString !== Array.prototype.toString) return String(value);
  if (around.includes(value)) return "";
  const texts: string[] = [];
  while (texts.length < value.length && items.left-- > 0) {
    texts.push(displayed(value[texts.length] ?? "", [...around, value], items));
  }
  if (texts.length < value.length) texts.push(`…[${value.length - texts.length} more items]`);
  return texts.join();
}
