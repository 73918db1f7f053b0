import type { SpanContext } from "@opentelemetry/api";
import { clock, createEvent, type Event, type Fields, reportError } from "@trace/core";
import { checkOptions, FUNCTION, type Rules } from "@trace/core/options";
import type { Format } from "@trace/fmt";
import { enclosingContext, nearestExported } from "./parentage.ts";
import { idsIn } from "./span-context.ts";

/** The options of {@link withTraceIds}. */
export interface TraceIdOptions {
  /**
   * Returns the fields to add, for a backend that expects other names.
   * @default `trace_id` and `span_id`
   */
  readonly fields?: ((span: SpanContext) => Fields) | undefined;
}

const RULES: Rules<TraceIdOptions> = {
  fields: { ...FUNCTION, advice: "give a function from the ids to fields" },
};

/**
 * A format that adds the ids of the innermost OpenTelemetry span to each event's fields, whichever library
 * opened that span, and even if the layer's filter hides it.
 *
 * @example
 * fmtLayer({ format: withTraceIds(json()) });
 */
export function withTraceIds(format: Format, options: TraceIdOptions = {}): Format {
  if (typeof format?.format !== "function") {
    throw new TypeError(`withTraceIds: the format is ${String(format)}; give one such as json() or full()`);
  }
  checkOptions("withTraceIds", options, RULES, { unknown: "warn" });
  const { fields = defaultFields } = options;

  function addIds(event: Event): Event {
    try {
      const ids = idsIn(enclosingContext(event, nearestExported(event.parent)));
      return ids === undefined ? event : withFields(event, fields(ids));
    } catch (error) {
      reportError(error);
      return event;
    }
  }

  return {
    needs: format.needs,
    timed: format.timed,
    format: (event, ctx, ansi) => format.format(addIds(event), ctx, ansi),
    encode: format.encode && ((event, ctx, out, ansi) => format.encode?.(addIds(event), ctx, out, ansi)),
  };
}

function defaultFields({ traceId, spanId }: SpanContext): Fields {
  return { trace_id: traceId, span_id: spanId };
}

/** A copy of `event` with `extra` after its own fields. If names collide, the event's field wins. */
function withFields(event: Event, extra: Fields): Event {
  const { target, level, name } = event.metadata;
  const { message, parent, location } = event;
  const fields = { ...event.fields, ...extra, ...event.fields };
  return clock.at({ wall: event.time, monotonic: clock.monotonic() }, () =>
    createEvent({ target, level, name, message, fields, parent, location }),
  );
}
