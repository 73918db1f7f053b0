import { type Tracer, type TracerProvider, trace } from "@opentelemetry/api";
import { type LoggerProvider, logs } from "@opentelemetry/api-logs";
import { Extension, reportError, type Span, type Subscriber, setCarrier } from "@trace/core";
import { setTraceIds, setTraceSdk } from "@trace/core/ids";
import { ANY, BOOLEAN, checkOptions, lenient, type Rule, type Rules } from "@trace/core/options";
import type { Limits } from "@trace/serde/json";
import { type Context, type Layered, layer } from "@trace/subscriber";
import { AttributeEncoder } from "./attributes.ts";
import { exportEvent } from "./events.ts";
import { ExportedSpan, type StartOptions } from "./exported-span.ts";
import { carrier, contextToStart, enclosingContext, exportedSpans, nearestExported } from "./parentage.ts";
import { Scopes } from "./scopes.ts";
import { idsIn, toTraceIds } from "./span-context.ts";
import { traceSdk } from "./unexported.ts";

/** The options of {@link otelLayer}. */
export interface OtelLayerOptions {
  /**
   * The provider to export spans through.
   * @default the global one, even if it is registered later
   */
  readonly tracerProvider?: TracerProvider | undefined;
  /**
   * The provider to export log records through.
   * @default the global one, even if it is registered later
   */
  readonly loggerProvider?: LoggerProvider | undefined;
  /**
   * Add each event to the span that it happened in.
   * @default true
   */
  readonly spanEvents?: boolean | undefined;
  /**
   * Emit each event as a log record.
   * @default true
   */
  readonly logRecords?: boolean | undefined;
  /**
   * Export the file and line of each call. Without the build plugin, this costs a stack trace for each call.
   * @default false
   */
  readonly location?: boolean | undefined;
  /**
   * The limits at which values are truncated.
   * @default { maxStringLength: 16_384, maxItems: 128, maxDepth: 8, maxBytes: 65_536 }
   */
  readonly limits?: Limits | undefined;
}

const RULES: Rules<OtelLayerOptions> = {
  tracerProvider: providerRule("getTracer"),
  loggerProvider: providerRule("getLogger"),
  spanEvents: lenient(BOOLEAN),
  logRecords: lenient(BOOLEAN),
  location: lenient(BOOLEAN),
  limits: ANY,
};

/**
 * A layer that turns spans into OpenTelemetry spans, and events into span events and log records. The SDK
 * samples and exports them. Spans that other libraries make through the OpenTelemetry API nest with these.
 *
 * @example
 * registry().with(otelLayer().withFilter("info")).init();
 */
export function otelLayer(options: OtelLayerOptions = {}): Layered {
  checkOptions("otelLayer", options, RULES, { unknown: "warn" });
  const { tracerProvider, loggerProvider, spanEvents = true, logRecords = true, location } = options;
  const encoder = new AttributeEncoder(options.limits);
  const tracers = new Scopes(
    () => tracerProvider ?? trace.getTracerProvider(),
    (provider, name) => provider.getTracer(name),
  );
  const loggers = new Scopes(
    () => loggerProvider ?? logs.getLoggerProvider(),
    (provider, name) => provider.getLogger(name),
  );
  const own = new Extension<ExportedSpan>();
  let subscriber: Subscriber | undefined;

  /** After a reload, this layer takes over the open spans of the one that it replaced. */
  const find = (span: Span, ctx: Context): ExportedSpan | undefined =>
    own.get(span) ?? (ctx.sees(span) ? exportedSpans().get(span) : undefined);

  const tracerOf = (span: Span): Tracer => tracers.get(span.metadata.target);

  function start(span: Span, from: Omit<StartOptions, "tracer" | "encoder">): ExportedSpan {
    const exported = new ExportedSpan(span, { tracer: tracerOf(span), encoder, ...from });
    own.set(span, exported);
    setCarrier(span, carrier);
    return exportedSpans().set(span, exported);
  }

  const sdk = traceSdk({
    encoder,
    tracerOf,
    standIn: (span, context) => start(span, { context, parent: undefined, isHidden: true }),
  });

  return layer({
    first: true,
    needs: { location },
    onLayer(registry): void {
      subscriber = registry;
      setTraceSdk(registry, sdk);
    },
    onNewSpan(span, ctx): void {
      const parent = nearestExported(span.parent, (one) => find(one, ctx));
      const { context } = start(span, { parent, context: contextToStart(span, parent) });
      // Log lines and outgoing calls use the same ids.
      const ids = idsIn(context);
      if (ids !== undefined) setTraceIds(span, toTraceIds(ids, context));
    },
    onRecord: (span, fields, ctx) => find(span, ctx)?.record(span, fields),
    onFollowsFrom(span, follows, ctx): void {
      const cause = find(follows, ctx);
      if (cause !== undefined) find(span, ctx)?.otel.addLink({ context: cause.otel.spanContext() });
    },
    onEvent(event, ctx): void {
      const nearest = nearestExported(event.parent, (one) => find(one, ctx));
      const logger = logRecords ? loggers.get(event.metadata.target) : undefined;
      exportEvent(event, { encoder, nearest, spanEvents, logger, context: enclosingContext(event, nearest) });
    },
    onClose: (span, ctx) => find(span, ctx)?.end(span),
    async flush(): Promise<void> {
      // If one export fails, still wait for the other.
      const flushes = [tracers.flush(), loggers.flush()];
      await Promise.all(flushes.map((one) => one.catch((error: unknown) => reportError(error, subscriber))));
    },
  });
}

function providerRule(method: string): Rule {
  return {
    accepts: (value) => typeof (value as Record<string, unknown> | null)?.[method] === "function",
    advice: `give the SDK's provider, which has ${method}(), or leave it out to use the global one`,
  };
}
