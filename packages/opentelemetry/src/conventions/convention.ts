import type { Attributes, SpanKind } from "@opentelemetry/api";
import type { Span } from "@trace/core";

/** As much of a span as decides how it is exported. */
export type Described = Pick<Span, "fields" | "metadata">;

/** One of OpenTelemetry's semantic conventions. It changes only what is exported, and never a log line. */
export interface Convention {
  applies(span: Described, kind: SpanKind): boolean;
  name(span: Described): string;
  /** Renames and adds to `attributes`, which are all of the span's fields or only those just recorded. */
  attributes(attributes: Attributes, span: Described): Attributes;
}
