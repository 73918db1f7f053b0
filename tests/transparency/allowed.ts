import { parseLevelFilter } from "@trace/core";

/*
 * All that tracing may change, as the manual states it. It stands in for a tracer in a program that is not traced.
 *
 * - A promise that nothing else holds may settle one microtask later.
 * - Any other native promise that a traced call returns counts as handled.
 */

const isNative = (value) => value?.constructor === Promise;

/** A stand-in for a tracer under `filter`. Under `off` it changes nothing at all. */
export function allowedUnder(filter) {
  const isEnabled = (level) => parseLevelFilter(level) <= parseLevelFilter(filter);
  /** The promises that are a microtask late already, and the thenables and generators that a span waits for. */
  const followed = new WeakSet();

  function later(promise) {
    if (!isNative(promise) || followed.has(promise)) return promise;
    const next = promise.then((value) => value);
    followed.add(next);
    return next;
  }

  function follow(value, isAsync) {
    if (isAsync) return later(value);
    if (followed.has(value)) return value;
    if (isNative(value)) value.catch(() => {});
    else if (value?.then) followed.add(value);
    return value;
  }

  function followSteps(generator) {
    if (generator?.[Symbol.toStringTag] !== "AsyncGenerator") return generator;
    const prototype = Object.getPrototypeOf(generator);
    let hasFinished = false;
    function step(name, argument) {
      const promise = prototype[name].call(generator, argument);
      if (hasFinished) return promise;
      promise.then(
        ({ done }) => (hasFinished ||= done),
        () => (hasFinished = true),
      );
      return later(promise);
    }
    const steps = ["next", "return", "throw"].map((name) => [name, { value: (sent) => step(name, sent) }]);
    return Object.setPrototypeOf(generator, Object.create(prototype, Object.fromEntries(steps)));
  }

  const isAsync = (fn) => fn[Symbol.toStringTag] === "AsyncFunction";

  function instrument(fn, { level, error }) {
    if (!isEnabled(error ? "error" : level)) return fn;
    return function (...args) {
      return followSteps(follow(fn.apply(this, args), isAsync(fn)));
    };
  }

  return {
    event() {},
    inSpan: (_name, _fields, { level }, fn) => (isEnabled(level) ? follow(fn(), isAsync(fn)) : fn()),
    instrument: (first, options) =>
      typeof first === "function" ? instrument(first, options) : (method) => instrument(method, first),
    span: () => ({ run: (fn) => fn(), bind: (fn) => fn, end() {} }),
    /** What the program gets when a call of `value.then`, `catch` or `finally` returns `next`. */
    chained: (value, next) => (!isNative(value) && followed.has(value) ? later(next) : next),
  };
}
