import { type Event, reportError } from "@trace/core";
import { type Context, type Layered, layer } from "@trace/subscriber";
import { wantsColour } from "./colour.ts";
import type { Format } from "./format/format.ts";
import { full } from "./format/text/line.ts";
import { type FormatLike, toFormat } from "./format/to-format.ts";
import { type SpanEvent, spanEventHooks } from "./span-events.ts";
import { stdout } from "./writer/stdio.ts";
import { toWriter } from "./writer/to-writer.ts";
import type { Encoder, Writer, WriterLike } from "./writer/writer.ts";

/** The options of `fmtLayer`. */
export interface FmtLayerOptions {
  /** The default is `full()`. */
  readonly format?: FormatLike | undefined;
  /** The default is `stdout()`. */
  readonly writer?: WriterLike | undefined;
  /** Whether to use colours. By default a terminal gets them, subject to NO_COLOR and FORCE_COLOR. */
  readonly ansi?: boolean | undefined;
  /** The steps of each span's life to write as events. `close` carries `time.busy` and `time.idle`. */
  readonly spanEvents?: readonly SpanEvent[] | undefined;
}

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
  const format = toFormat(options.format ?? "full");
  const writer = toWriter(options.writer ?? stdout());
  const ansi = options.ansi ?? wantsColour(writer);
  writer.useFormat?.((event) => format.format(event, NO_SPANS, ansi));
  const onEvent = connect(format, writer, ansi);
  const hooks = spanEventHooks(options.spanEvents ?? [], format.timed !== false, onEvent);
  return layer({
    ...hooks,
    needs: {
      location: format.needs?.location,
      resumptions: format.needs?.resumptions || hooks.needs?.resumptions,
    },
    onEvent,
    flush: () => writer.flush?.(),
  });
}

function connect(format: Format, writer: Writer, ansi: boolean): (event: Event, ctx: Context) => void {
  if (format.encode && writer.writeEvent)
    return (event, ctx) => writer.writeEvent?.(format as Encoder, event, ctx);
  return (event, ctx) => {
    let line: string;
    try {
      line = format.format(event, ctx, ansi);
    } catch (error) {
      // A custom format that trips over one event must not lose it.
      reportError(error);
      line = full().format(event, ctx, ansi);
    }
    writer.write(line, event.metadata);
  };
}
