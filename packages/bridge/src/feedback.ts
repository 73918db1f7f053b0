// Prevents feedback loops. A layer may print with `console.log` or `debug`, and a bridge would turn that
// output into another event, forever. So layers run with a mark in the async context, which their timers and
// promises inherit. The bridges pass marked output through unchanged.

import { isDispatching, isLogging, type Subscriber, wrapGlobalDefault } from "@trace/core";
import { AsyncLocalStorage } from "./host.ts";

/** The part of AsyncLocalStorage that holds the mark. */
interface Mark {
  getStore(): boolean | undefined;
  run<T, Args extends unknown[]>(value: true, fn: (...args: Args) => T, ...args: Args): T;
}

/** Where there is no AsyncLocalStorage, the mark lasts until `fn` returns. */
function synchronousMark(): Mark {
  let depth = 0;
  return {
    getStore: () => depth > 0,
    run(_value, fn, ...args) {
      depth++;
      try {
        return fn(...args);
      } finally {
        depth--;
      }
    },
  };
}

const KEY = Symbol.for("@trace/bridge@1");
const globals = globalThis as { [KEY]?: Mark };

/** The storage for the mark. The ESM and CJS builds share it. */
function mark(): Mark {
  globals[KEY] ??= AsyncLocalStorage ? new AsyncLocalStorage<true>() : synchronousMark();
  return globals[KEY];
}

/**
 * Runs `fn`, and everything it starts, with the bridges off, so that its output is printed as usual. Use it
 * for a program's real output, and around a timer that a layer starts at set-up and prints from.
 *
 * @example
 * unbridged(() => console.log(report));
 */
export function unbridged<T>(fn: () => T): T {
  return mark().run(true, fn);
}

/**
 * Whether output should become an event. Not if a layer printed it, or if there is no subscriber to log it. A bridge
 * of your own should leave the output as it is when this is false.
 */
export function isBridging(): boolean {
  return !isDispatching() && isLogging() && !mark().getStore();
}

type HookName = Exclude<keyof Subscriber, "needs" | "spanLevel" | "logsEvents" | "onRegisterDispatch">;

/** Whether a layer may start async work in each hook. The type makes sure that no hook is missing. */
const STARTS_WORK: Readonly<Record<HookName, boolean>> = {
  maxLevelHint: false,
  registerCallsite: false,
  enabled: false,
  mapValues: false,
  eventEnabled: false,
  onEvent: true,
  onNewSpan: true,
  onRecord: true,
  onFollowsFrom: true,
  onEnter: true,
  onExit: true,
  onClose: true,
  flush: true,
  onError: true,
};

type Hook = (subject: unknown, detail: unknown) => unknown;

/** Wraps a subscriber so that its hooks, and the timers and promises that they start, run with the mark. */
function marked(inner: Subscriber): Subscriber {
  const storage = mark();
  const outer: Record<string, unknown> = {
    logsEvents: inner.logsEvents,
    get needs(): Subscriber["needs"] {
      return inner.needs;
    },
    get spanLevel(): Subscriber["spanLevel"] {
      return inner.spanLevel;
    },
  };
  for (const [name, startsWork] of Object.entries(STARTS_WORK)) {
    const hook = (inner as Record<string, Hook | undefined>)[name]?.bind(inner);
    if (hook === undefined) continue;
    const marking: Hook = (subject, detail) => storage.run(true, hook, subject, detail);
    outer[name] = startsWork ? marking : hook;
  }
  return outer;
}

let watchers = 0;
let unwrap: (() => void) | undefined;

/**
 * Marks the async work of the global subscriber's layers, until the returned function is called.
 * `isDispatching` alone would miss a layer that prints from a timer.
 */
export function watchLayers(): () => void {
  if (watchers++ === 0) unwrap = wrapGlobalDefault(marked);
  let watching = true;
  return () => {
    if (watching && --watchers === 0) unwrap?.();
    watching = false;
  };
}
