// The SDK's spans and log records have methods and getters, which cannot be sent to a thread. These are the parts
// that an exporter reads, from the interfaces `ReadableSpan` and `ReadableLogRecord`.
import type { Link, SpanContext } from "@opentelemetry/api";

export interface Resource {
  readonly attributes: object;
  readonly schemaUrl?: string | undefined;
  waitForAsyncAttributes?(): Promise<void>;
}

/** A finished span or a log record. */
export interface Item {
  readonly resource: Resource;
  readonly spanContext?: SpanContext | (() => SpanContext) | undefined;
  readonly parentSpanContext?: SpanContext | undefined;
  readonly links?: readonly Link[] | undefined;
}

const PLAIN = [
  ["attributes", "droppedAttributesCount", "instrumentationScope"],
  ["name", "kind", "startTime", "endTime", "status", "events", "droppedEventsCount", "droppedLinksCount"],
  ["hrTime", "hrTimeObserved", "severityNumber", "severityText", "body", "eventName"],
  // Before version 2 of the SDK.
  ["parentSpanId", "instrumentationLibrary"],
].flat();

/** Items that share a resource still do afterwards, because an exporter groups them by it. */
export function copyAll(items: readonly Item[]): object[] {
  const resources = new Map<Resource, Resource>();
  return items.map((item) => {
    const { resource } = item;
    if (!resources.has(resource))
      resources.set(resource, { attributes: resource.attributes, schemaUrl: resource.schemaUrl });
    const copy: Record<string, unknown> = {
      resource: resources.get(resource),
      spanContext: copyIds(typeof item.spanContext === "function" ? item.spanContext() : item.spanContext),
      parentSpanContext: copyIds(item.parentSpanContext),
      links: item.links?.map((link) => ({ ...link, context: copyIds(link.context) })),
    };
    for (const name of PLAIN) if (name in item) copy[name] = Reflect.get(item, name);
    return copy;
  });
}

function copyIds(ids: SpanContext | undefined): object | undefined {
  if (ids === undefined) return undefined;
  const { traceId, spanId, traceFlags, isRemote, traceState } = ids;
  return { traceId, spanId, traceFlags, isRemote, state: traceState?.serialize() };
}

/** Gives a copy its methods back. Only a span has links. */
export function revive(copy: object): object {
  const { spanContext, links } = copy as Item;
  if (links === undefined) return copy;
  const own = reviveIds(spanContext);
  const linked = links.map((link) => ({ ...link, context: reviveIds(link.context) }));
  return { ...copy, spanContext: () => own, links: linked };
}

function reviveIds(copy: unknown): object {
  const { state, ...ids } = copy as { readonly state?: string };
  return state ? { ...ids, traceState: { serialize: () => state } } : ids;
}
