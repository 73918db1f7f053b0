import { detached, reportError, wrapFunction } from "@trace/core";
import { captureContext, runInTrace } from "@trace/core/ids";
import type { Method } from "../patch/method.ts";
import { isMuted, runMuted } from "./mute.ts";

/** For each wrapper that `observe` has made, what it wraps, and whether anyone still needs it. */
const observed = new WeakMap<object, { readonly inner: Method; isNeeded(): boolean }>();

/** Is told that a function of an instrumentation has thrown. */
export type OnMistake = (mistake: unknown, place: PropertyKey) => void;

/** Runs `fn`, and all that it starts, outside every request: in no span and no trace. */
export function outsideRequests<T>(fn: () => T): T {
  // A connection that a muted library happens to open may serve the program too.
  return runMuted(false, () => runInTrace(undefined, () => detached(fn)));
}

function capture(): <T>(fn: () => T) => T {
  const run = captureContext();
  const muted = isMuted();
  return (fn) => (muted === isMuted() ? run(fn) : runMuted(muted, () => run(fn)));
}

/**
 * The span and trace of the code that constructs it. Behind a pool or a queue, a library answers in the context of
 * whoever opened or freed the connection. So make one where the program calls, and send the answers through it.
 *
 * It restores nothing but that. The program's own `AsyncLocalStorage` reads as it would without tracing.
 */
export class Caller {
  /** Runs `fn` in the caller's context. */
  readonly run: <T>(fn: () => T) => T = capture();
  protected readonly onMistake: OnMistake;

  /** `onMistake` defaults to `reportError`. */
  constructor(onMistake: OnMistake = (mistake) => reportError(mistake)) {
    this.onMistake = onMistake;
  }

  /** A function that runs `fn` in the caller's context. Anything but a function is returned as it is. */
  bind<F>(fn: F): F {
    if (typeof fn !== "function") return fn;
    return wrapFunction(fn, (inner, self, args) => this.run(() => Reflect.apply(inner, self, args)));
  }

  /**
   * Makes a method of one object run in the caller's context, and shows `listener` the arguments of each call first.
   * With `"emit"`, that covers every listener of an emitter, and adds none: an `error` is handled or thrown as before.
   *
   * It is for an object that serves one call, such as a command or a cursor, and is never undone.
   */
  observe(object: object, name: PropertyKey, listener?: (...args: never[]) => void): void {
    const current: unknown = Reflect.get(object, name);
    if (typeof current !== "function") return;
    // An object that is used again must not go back to the context of its last use.
    const earlier = observed.get(current);
    const inner = earlier?.isNeeded() === false ? earlier.inner : (current as Method);
    const { run, onMistake } = this;
    function wrapper(this: unknown, ...args: unknown[]): unknown {
      try {
        listener?.(...(args as never[]));
      } catch (mistake) {
        onMistake(mistake, name);
      }
      return run(() => inner.apply(this, args));
    }
    observed.set(wrapper, { inner, isNeeded: () => this.isWaiting });
    // A new property is not enumerable, and one that exists keeps its attributes.
    Reflect.defineProperty(object, name, { value: wrapper, writable: true, configurable: true });
  }

  /** Whether it still has to see the calls of the methods that it observes. */
  protected get isWaiting(): boolean {
    return false;
  }
}
