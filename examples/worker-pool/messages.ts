import type { TraceRecord } from "@trace/serde";

/** What the pool sends to a worker. */
export interface Job {
  readonly id: number;
  readonly limit: number;
}

/** What a worker sends back. One port carries both, so a job's records arrive before its answer. */
export type Reply =
  | { readonly record: TraceRecord }
  | { readonly id: number; readonly primes: number }
  | { readonly id: number; readonly failure: string };
