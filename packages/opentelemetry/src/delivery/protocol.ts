// What the program's thread and the export thread say to each other.
import type { MessagePort } from "node:worker_threads";

export type Signal = "traces" | "logs";

export interface Setup {
  /** The file of `@opentelemetry/sdk-node`, whose dependencies the exporters are. */
  readonly sdk: string;
  readonly port: MessagePort;
  /** Counts the replies, so that a thread whose event loop has ended can wait for one. */
  readonly bell: Int32Array;
}

export interface Batch {
  readonly signal: Signal;
  /** The package that has the exporter. */
  readonly exporter: string;
  readonly items: readonly object[];
}

/** How many of a batch's items did not arrive, and why. */
export interface Loss {
  readonly count: number;
  readonly reason: string;
}

/** Each signal's batches are settled in the order in which they were sent. */
export type Reply =
  | { readonly kind: "started"; readonly signal: Signal }
  | { readonly kind: "unreachable"; readonly signal: Signal; readonly reason: string }
  | { readonly kind: "settled"; readonly signal: Signal; readonly count: number; readonly loss?: Loss };
