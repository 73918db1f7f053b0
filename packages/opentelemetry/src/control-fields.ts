import { SpanKind, SpanStatusCode } from "@opentelemetry/api";
import type { Fields, Span } from "@trace/core";
import type { Described } from "./conventions/convention.ts";
import { conventionOf } from "./conventions/index.ts";

/**
 * Fields that set the exported span's kind, name, status or parent, and so are not exported as attributes.
 */
const CONTROL_FIELDS: readonly string[] = [
  "otel.export",
  "otel.kind",
  "otel.name",
  "otel.status_code",
  "otel.status_description",
  "traceparent",
  "tracestate",
];

const KINDS: ReadonlyMap<unknown, SpanKind> = new Map([
  ["server", SpanKind.SERVER],
  ["client", SpanKind.CLIENT],
  ["producer", SpanKind.PRODUCER],
  ["consumer", SpanKind.CONSUMER],
]);

const STATUS_CODES: ReadonlyMap<unknown, SpanStatusCode> = new Map([
  ["unset", SpanStatusCode.UNSET],
  ["ok", SpanStatusCode.OK],
  ["error", SpanStatusCode.ERROR],
]);

export function withoutControlFields(fields: Fields): Fields {
  if (!CONTROL_FIELDS.some((name) => name in fields)) return fields;
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !CONTROL_FIELDS.includes(name)));
}

/** The kind that `otel.kind` names, or else internal. */
export function kindOf({ fields }: Described): SpanKind {
  return KINDS.get(textOf(fields["otel.kind"])?.toLowerCase()) ?? SpanKind.INTERNAL;
}

/** The name to export a span under. */
export function nameOf(span: Described, kind: SpanKind): string {
  return textOf(span.fields["otel.name"]) ?? conventionOf(span, kind)?.name(span) ?? span.metadata.name;
}

/** The status code and message that `otel.status_code` and `otel.status_description` set, if any. */
export function statusOf({ fields }: Span): { code?: SpanStatusCode; message?: string } {
  return {
    code: STATUS_CODES.get(textOf(fields["otel.status_code"])?.toLowerCase()),
    message: textOf(fields["otel.status_description"]),
  };
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}
