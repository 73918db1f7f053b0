import { host, type StreamName } from "../host.ts";
import { isNodeGetter, mayHaveStreamOn } from "./node-internals.ts";
import { isPipe } from "./pipe.ts";
import { isWorker } from "./workers.ts";

/** True on our getter until it is first called. Other copies of this package read it too. */
const UNUSED = Symbol.for("@trace/fmt/unused-stream");

type Getter = (() => unknown) & { [UNUSED]?: boolean };

interface WithGetters {
  /** Unlike `Object.getOwnPropertyDescriptor`, it allocates nothing. */
  __lookupGetter__(name: string): Getter | undefined;
}

/**
 * Returns a function that gives `process.stdout` or `process.stderr`, or `undefined` until Node has created
 * it.
 *
 * Node creates the stream when the property is first read. That makes a pipe non-blocking for every process
 * that shares it, so their writes can fail with EAGAIN. A logger should not cause that.
 */
export function lazyStream(name: StreamName, fd: number): () => NodeJS.WriteStream | undefined {
  const process = host as NodeJS.Process & WithGetters;
  let getter = process.__lookupGetter__(name);
  if (isNodeGetter(getter, name) && !isWorker() && isPipe(fd) && !mayBeCreated(process, fd)) {
    getter = watchFirstUse(process, name, getter as Getter);
  }

  return () => {
    if (getter?.[UNUSED] === true && process.__lookupGetter__(name) === getter) return undefined;
    return process[name];
  };
}

/** A program that sets logging up as it starts has no pipe or socket open, so there is no need to ask which. */
function mayBeCreated(process: NodeJS.Process, fd: number): boolean {
  const hasNone = process.getActiveResourcesInfo?.().every((type) => !/Pipe|Socket/.test(type));
  return !hasNone && mayHaveStreamOn(fd);
}

/** Replaces Node's getter until the first read, and then restores it. */
function watchFirstUse(process: WithGetters, name: StreamName, original: Getter): Getter {
  const getter: Getter = () => {
    getter[UNUSED] = false;
    if (process.__lookupGetter__(name) === getter) Reflect.defineProperty(process, name, { get: original });
    return original.call(process);
  };
  getter[UNUSED] = Reflect.defineProperty(process, name, { get: getter });
  return getter;
}
