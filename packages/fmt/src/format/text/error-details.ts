import { isError, spanTrace } from "@trace/core";
import { frames, headline, ownFields, read } from "./error-parts.ts";
import { join, type Painter } from "./painter.ts";

/** The most errors shown below one record, causes included. */
const MAX_ERRORS = 32;

/** The indented lines that follow a record: each error's stack, span trace and causes. */
export function errorDetails(painter: Painter): string {
  if (painter.options.errorDetails === false) return "";
  const { style, ctx, event } = painter;
  const lines: string[] = [];
  const shown: unknown[] = [];

  function describe(label: string, value: unknown, indent: string, outerOrigin?: unknown): void {
    const lead = `${indent}${style.level[1](`${label}:`)} `;
    if (shown.length >= MAX_ERRORS || painter.isFull) {
      if (!lines.at(-1)?.endsWith("…[more errors]")) lines.push(`${indent}…[more errors]`);
      return;
    }
    if (!isError(value) || shown.includes(value)) {
      lines.push(
        lead + (isError(value) ? `[Circular] ${painter.text(headline(value))}` : painter.value(value)),
      );
      return;
    }
    shown.push(value);
    lines.push(lead + join([painter.text(headline(value)), ...painter.fields(ownFields(value))]));
    for (const frame of frames(value)) lines.push(`${indent}  ${style.dim(painter.text(frame))}`);
    const spans = spanTrace(value).filter((span) => ctx.sees(span));
    const origin = spans.at(-1) ?? outerOrigin;
    if (origin !== outerOrigin) {
      lines.push(
        `${indent}  ${style.dim("raised in")} ${spans.map((span) => painter.span(span)).join(style.dim(":"))}`,
      );
    }
    for (const [index, member] of members(value).entries())
      describe(`errors[${index}]`, member, `${indent}  `, origin);
    const cause = read(value, "cause");
    if (cause !== undefined) describe("caused by", cause, indent, origin);
  }

  for (const [index, value] of event.values.entries()) {
    if (isError(value)) describe(painter.text(event.metadata.fields[index] as string), value, "    ");
  }
  return lines.map((line) => `${line}\n`).join("");
}

/** The errors of an AggregateError. Whatever else is under `errors` is shown as one value. */
function members(error: Error): unknown[] {
  const errors = read(error, "errors");
  try {
    if (Array.isArray(errors)) return Array.from(errors.slice(0, MAX_ERRORS));
  } catch {
    // Shown below, as a placeholder.
  }
  return errors === undefined ? [] : [errors];
}
