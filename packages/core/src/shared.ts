import type { Instant } from "./contract/instant.ts";
import type { Level } from "./contract/level.ts";
import type { ValueReader } from "./contract/reader.ts";
import type { Span } from "./contract/span.ts";

/**
 * All process-wide state. Every copy of this package in a process uses the same object, so a later version may
 * add a property but must never change the meaning of one.
 */
export interface Shared {
  /** Goes up whenever a filter may have changed. A cache stores it, and is stale once it differs. */
  generation: number;
  /** Whether `withDefault` was ever called. Until then no call has to look for a scoped default. */
  scoped: boolean;
  /** Flushes that are still running, of global defaults that have been replaced. */
  retiring: Set<Promise<void>>;
  resumptionHook?: { enable(): unknown; disable(): unknown } | undefined;
  /** For each error, the first span that it was thrown out of. */
  origins: WeakMap<object, Span>;
  reader?: ValueReader;
  /** What `mapThrown` was given. */
  mapThrown?: ((thrown: unknown, span: Span) => unknown) | undefined;
  /** What `gateCalls` was given. */
  gate?: ((level: Level, parent: Span | undefined) => boolean) | undefined;
  /** Set once a request or job has run without a span. It runs a function outside that one's trace. */
  leaveTrace?: (<T>(fn: () => T) => T) | undefined;
  lastSpanId: number;
  /** How many calls to a subscriber are on the stack. It is above 1 when, say, a layer logs. */
  depth: number;
  /** How many deeply nested calls the outermost call has caused so far. */
  deepCalls: number;
  /** The time of the outermost call on each clock, or NaN until that clock is read. */
  wall: number;
  monotonic: number;
  /** The time that `clock.at` has set. */
  pinned: Instant | undefined;
  /** Whether an `onError` handler is running. */
  reporting: boolean;

  // The rest hold types that are built on top of this file. The file named on each gives it its exact type.

  /** callsite/tree.ts */
  callsites?: object;
  /** dispatch/dispatch.ts */
  dispatches: WeakMap<object, object>;
  /** context.ts */
  storage?: object;
  /** defaults/state.ts */
  global: object | undefined;
  unwrapped?: object | undefined;
  wrappers: object[];
  scopes: Set<object>;
}

const KEY = Symbol.for("@trace/core");
const holder = globalThis as { [KEY]?: Shared };

holder[KEY] ??= {
  generation: 0,
  global: undefined,
  wrappers: [],
  scoped: false,
  scopes: new Set(),
  dispatches: new WeakMap(),
  retiring: new Set(),
  origins: new WeakMap(),
  gate: undefined,
  lastSpanId: 0,
  depth: 0,
  deepCalls: 0,
  wall: Number.NaN,
  monotonic: Number.NaN,
  pinned: undefined,
  reporting: false,
};

export const shared: Shared = holder[KEY];
