import type { SpanKind } from "@opentelemetry/api";
import type { Convention, Described } from "./convention.ts";
import { DATABASE } from "./database.ts";
import { HTTP } from "./http.ts";

const CONVENTIONS: readonly Convention[] = [HTTP, DATABASE];

export function conventionOf(span: Described, kind: SpanKind): Convention | undefined {
  return CONVENTIONS.find((convention) => convention.applies(span, kind));
}
