import {
  type Attributes,
  type Context,
  createContextKey,
  type HrTime,
  INVALID_SPAN_CONTEXT,
  type Span as OtelSpan,
  SpanKind,
  SpanStatusCode,
  type Tracer,
  trace,
} from "@opentelemetry/api";
import { clock, detached, type Fields, type Location, type Span } from "@trace/core";
import { currentIncoming } from "@trace/core/ids";
import { type AttributeEncoder, MAX_ATTRIBUTES } from "./attributes.ts";
import { kindOf, nameOf, statusOf, withoutControlFields } from "./control-fields.ts";
import { httpFailure, isHttp } from "./conventions/http.ts";
import { conventionOf } from "./conventions/index.ts";
import { describeException, type Exception } from "./exception.ts";
import { remoteParent } from "./traceparent.ts";

/**
 * The context key of the last span that this package made active. If the active span differs, a library has
 * opened one since.
 */
export const OWN_SPAN: symbol = createContextKey("@trace/opentelemetry span");

/** If the wall and monotonic clocks drift apart by more milliseconds than this, the wall clock has jumped. */
const MAX_DRIFT = 10;

/** How many attributes to reserve, when flattening objects, for fields that the span records later. */
const LATER_ATTRIBUTES = 32;

/**
 * How many recent exceptions a span remembers, so that it does not export the same one again when it fails.
 */
const REMEMBERED_EXCEPTIONS = 8;

/** What a span is started from. */
export interface StartOptions {
  readonly tracer: Tracer;
  readonly encoder: AttributeEncoder;
  readonly context: Context;
  readonly parent: ExportedSpan | undefined;
  /** Whether the layer's filter hides the span, which then only holds `context` for the spans inside it. */
  readonly isHidden?: boolean;
}

/**
 * The OpenTelemetry span for one @trace span. It keeps no reference to that span or its fields, because a
 * context can outlive both.
 */
export class ExportedSpan {
  readonly otel: OtelSpan;
  /** The context that the span's work runs in. */
  readonly context: Context;
  readonly #encoder: AttributeEncoder;
  /**
   * Wall time minus monotonic time. A child shares its parent's, so that rounding to whole milliseconds
   * cannot put it outside the parent.
   */
  readonly epoch: number;
  /** The message of the first error event. */
  #errorMessage: string | undefined;
  #exceptions: readonly Exception[] = [];
  /** How many attributes its fields have given so far. */
  #attributeCount = 0;

  constructor(span: Span, { tracer, encoder, context, parent, isHidden }: StartOptions) {
    this.#encoder = encoder;
    const epoch = clock.now() - clock.monotonic();
    const inherited = parent?.epoch ?? epoch;
    this.epoch = Math.abs(epoch - inherited) < MAX_DRIFT ? inherited : epoch;

    if (isHidden || span.fields["otel.export"] === false) {
      // It stands for the span around it, and records nothing there.
      this.otel = trace.wrapSpanContext(trace.getSpanContext(context) ?? INVALID_SPAN_CONTEXT);
      this.context = isHidden ? asOwn(context, this.otel) : context;
      return;
    }
    const kind = kindOf(span);
    const attributes = addLocation(this.#attributes(span, kind, span.fields), span.location);
    if (kind === SpanKind.SERVER && isHttp(kind, span.fields))
      attributes["url.scheme"] ??= currentIncoming()?.scheme() ?? "http";
    const options = { kind, attributes, startTime: toHrTime(this.#now()) };
    this.otel = tracer.startSpan(encoder.truncate(nameOf(span, kind)), options, context);
    this.context = asOwn(context, this.otel);
  }

  record(span: Span, fields: Fields): void {
    if (!this.otel.isRecording()) return;
    const kind = kindOf(span);
    const isNewKind = "otel.kind" in fields;
    // The API cannot change a span's kind, but the SDK reads this property only when it exports.
    if (isNewKind && "kind" in this.otel) Reflect.set(this.otel, "kind", kind);
    this.otel.updateName(this.#encoder.truncate(nameOf(span, kind)));
    this.otel.setAttributes(this.#attributes(span, kind, isNewKind ? span.fields : fields));
    // The trace id may have been propagated already, so a parent that is recorded late can only be a link.
    const remote = "traceparent" in fields ? remoteParent(span.fields) : undefined;
    if (remote !== undefined) this.otel.addLink({ context: remote });
  }

  /** Converts an event's time to this span's finer clock, unless the event was buffered on its way here. */
  timeOf(wall: number): number {
    const now = this.#now();
    return Math.abs(now - wall) < MAX_DRIFT ? now : wall;
  }

  /** Remembers an error event's message, or an exception that has already been added to this span. */
  note(errorMessage: string | undefined, exception: Exception | undefined): void {
    this.#errorMessage ??= errorMessage;
    if (exception) this.#exceptions = [exception, ...this.#exceptions.slice(0, REMEMBERED_EXCEPTIONS - 1)];
  }

  end(span: Span): void {
    if (!this.otel.isRecording()) return;
    const { failure, fields } = span;
    const kind = kindOf(span);
    const badStatus = isHttp(kind, fields) ? httpFailure(kind, fields) : undefined;
    // A span that failed only because of its HTTP status has a string as its error. That is no exception.
    const thrown = badStatus !== undefined && typeof failure?.error === "string" ? undefined : failure;
    const exception = thrown && describeException(thrown.error, this.#encoder);
    // Compare by content, because redaction makes a new copy of an error each time it is logged.
    if (exception && !this.#exceptions.some((noted) => isSame(noted, exception))) {
      this.otel.addEvent("exception", exception, toHrTime(this.#now()));
    }

    const reason = exception?.["exception.message"] ?? this.#errorMessage;
    const seen = (reason ?? badStatus) === undefined ? SpanStatusCode.UNSET : SpanStatusCode.ERROR;
    const { code = seen, message = reason } = statusOf(span);
    if (code !== SpanStatusCode.UNSET)
      this.otel.setStatus({ code, message: message && this.#encoder.truncate(message) });
    const type = exception?.["exception.type"] ?? badStatus;
    if (code === SpanStatusCode.ERROR && type !== undefined) this.otel.setAttribute("error.type", type);
    // The SDK may start its batch timer here, which must not keep this request's context alive.
    detached(() => this.otel.end(toHrTime(this.#now())));
  }

  #now(): number {
    return this.epoch + clock.monotonic();
  }

  #attributes(span: Span, kind: SpanKind, fields: Fields): Attributes {
    const room = MAX_ATTRIBUTES - LATER_ATTRIBUTES - this.#attributeCount;
    const attributes = this.#encoder.flatten(withoutControlFields(fields), room);
    this.#attributeCount += Object.keys(attributes).length;
    return conventionOf(span, kind)?.attributes(attributes, span) ?? attributes;
  }
}

function asOwn(context: Context, span: OtelSpan): Context {
  return trace.setSpan(context, span).setValue(OWN_SPAN, span);
}

/** Rounds to whole microseconds, because Zipkin rejects a fraction of one. */
export function toHrTime(milliseconds: number): HrTime {
  const microseconds = Math.round(milliseconds * 1000);
  return [Math.floor(microseconds / 1e6), (microseconds % 1e6) * 1000];
}

function isSame(a: Exception, b: Exception): boolean {
  return (
    a["exception.message"] === b["exception.message"] &&
    a["exception.stacktrace"] === b["exception.stacktrace"]
  );
}

/** Adds a call's file and line, if they are known, and returns `attributes`. */
export function addLocation(attributes: Attributes, location: Location | undefined): Attributes {
  if (location === undefined) return attributes;
  attributes["code.file.path"] = location.file;
  attributes["code.line.number"] = location.line;
  return attributes;
}
