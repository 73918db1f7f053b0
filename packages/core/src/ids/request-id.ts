import { currentSpan } from "../context.ts";
import type { Span } from "../contract/span.ts";
import { contextStorages } from "./context.ts";

/**
 * The id of the request that the running code serves, even if the filter has disabled its span. A job has none.
 * @internal
 */
export function currentRequestId(): string | undefined {
  let span = currentSpan();
  while (span !== undefined && !isEntry(span)) span = span.parent;
  const [, callers] = span === undefined ? contextStorages() : [];
  const id: unknown = Object(span?.fields ?? callers?.getStore()).requestId;
  return typeof id === "string" ? id : undefined;
}

/** Whether it is the span of a request or a job. */
function isEntry(span: Span): boolean {
  const kind = span.metadata.fields.includes("otel.kind") && span.fields["otel.kind"];
  return kind === "server" || kind === "consumer";
}
