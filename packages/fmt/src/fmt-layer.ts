import { type Event, reportError, type Span } from "@trace/core";
import { ANY, BOOLEAN, checkOptions, lenient, type Rules } from "@trace/core/options";
import { type Context, type Layered, layer } from "@trace/subscriber";
import { wantsColor } from "./color.ts";
import { FORMAT_RULES, type Format } from "./format/format.ts";
import { full } from "./format/text/line.ts";
import { type FormatLike, toFormat } from "./format/to-format.ts";
import { type SpanEvent, spanEventHooks } from "./span-events.ts";
import { treeLayer } from "./tree/tree-layer.ts";
import { defaultWriter } from "./writer/default.ts";
import { toWriter } from "./writer/to-writer.ts";
import type { Encoder, Writer, WriterLike } from "./writer/writer.ts";

/** The options of {@link fmtLayer}. */
export interface FmtLayerOptions {
  /**
   * How each event is formatted.
   * @default full()
   */
  readonly format?: FormatLike | undefined;
  /**
   * Where the lines go.
   * @default stdout()
   */
  readonly writer?: WriterLike | undefined;
  /**
   * Whether to use colors.
   * @default true for a terminal, subject to NO_COLOR and FORCE_COLOR
   */
  readonly ansi?: boolean | undefined;
  /**
   * Also log an event when a span opens, is entered, is exited or closes. The `close` event has the fields
   * `time.busy` and `time.idle`.
   * @default []
   */
  readonly spanEvents?: readonly SpanEvent[] | undefined;
}

export const LAYER_RULES: Rules<FmtLayerOptions> = {
  format: { ...ANY, aliases: ["json", "pretty", "formatters"] },
  writer: { ...ANY, aliases: ["stream", "destination", "transport", "output", "file"] },
  ansi: { ...lenient(BOOLEAN), aliases: ["color", "colorize"] },
  spanEvents: ANY,
};

/**
 * Advice for a format's option that was given to the layer. `level` is left out, since it usually means a
 * filter.
 */
export const FORMAT_HINTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    Object.keys(FORMAT_RULES)
      .filter((name) => name !== "level")
      .map((name) => [name, formatHint(name)]),
  ),
  timestamp: formatHint("time"),
};

function formatHint(option: string): string {
  return `give it to the format, as in format: full({ ${option} })`;
}

const HINTS = {
  ...FORMAT_HINTS,
  level: 'add a filter, as in fmtLayer().withFilter("debug")',
  filter: "add it with fmtLayer().withFilter(filter)",
  redact: "use registry({ redact })",
};

const NO_SPANS: Context = {
  lookupCurrent: () => undefined,
  scope: () => [],
  parent: () => undefined,
  sees: () => false,
};

/**
 * A layer that formats each event and writes it.
 *
 * @example
 * fmtLayer({ format: json(), writer: stderr() }).withFilter("warn");
 */
export function fmtLayer(options: FmtLayerOptions = {}): Layered {
  checkOptions("fmtLayer", options, LAYER_RULES, { unknown: "warn", hints: HINTS });
  if (options.format === "tree") return treeLayer({ writer: options.writer, ansi: options.ansi });
  const format = toFormat(options.format ?? "full");
  const writer = toWriter(options.writer ?? defaultWriter());
  const ansi = options.ansi ?? wantsColor(writer);
  writer.useFormat?.((event) => format.format(event, NO_SPANS, ansi));
  const onEvent = connect(format, writer, ansi);
  const hooks = spanEventHooks(options.spanEvents ?? [], format.timed !== false, onEvent);
  return layer({
    ...hooks,
    ...(format.onNewSpan && {
      onNewSpan(span: Span, ctx: Context): void {
        format.onNewSpan?.(span);
        hooks.onNewSpan?.(span, ctx);
      },
    }),
    needs: {
      location: format.needs?.location,
      resumptions: format.needs?.resumptions || hooks.needs?.resumptions,
    },
    onEvent,
    flush: () => writer.flush?.(),
  });
}

/**
 * Returns the function that formats and writes one event: as bytes if both sides can, or else as a string.
 */
function connect(format: Format, writer: Writer, ansi: boolean): (event: Event, ctx: Context) => void {
  if (format.encode && writer.writeEvent && (!ansi || format.encodesColors)) {
    const colored: Encoder = { encode: (event, ctx, out) => format.encode?.(event, ctx, out, true) };
    const encoder = ansi ? colored : (format as Encoder);
    return (event, ctx) => writer.writeEvent?.(encoder, event, ctx);
  }
  return (event, ctx) => {
    let line: string;
    try {
      line = format.format(event, ctx, ansi);
    } catch (error) {
      // If a custom format throws, the event is still written, in the default format.
      reportError(error);
      line = full().format(event, ctx, ansi);
    }
    writer.write(line, event.metadata);
  };
}
