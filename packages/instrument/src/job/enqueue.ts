import type { Work } from "../operation/work.ts";

/** Handing a message to a queue. `fields` say which, as `{ queue, jobName }`. */
export function enqueue(fields: Readonly<Record<string, unknown>>): Work {
  return { name: "enqueue", fields: { ...fields, "otel.kind": "producer" } };
}
