import { dirname } from "node:path";
import type { Location } from "@trace/core";

type Callee = (...args: never[]) => unknown;

const POSITION = /^\s+at (?:async )?(?:.*? \()?(.+):(\d+):(\d+)\)?$/;
const DEEP_ENOUGH = 24;

/** Where `callee` was called from. */
export function callerOf(callee: Callee): Location | undefined {
  return outsideNode(frames(callee, 1))[0];
}

/** The innermost place below `callee` that is not in Node itself. */
export function programBelow(callee: Callee): Location | undefined {
  return outsideNode(frames(callee, DEEP_ENOUGH))[0];
}

/** From inside `onNewSpan`, where the span was opened: the first place below the tracer's own frames. */
export function spanOpener(): Location | undefined {
  const stack = frames(spanOpener, DEEP_ENOUGH);
  const tracer = stack.findIndex((frame) => frame.includes("#open "));
  const [own, ...below] = tracer < 0 ? [] : outsideNode(stack.slice(tracer));
  return own && below.find(({ file }) => dirname(file) !== dirname(own.file));
}

function frames(callee: Callee, count: number): string[] {
  const usual = Error.stackTraceLimit;
  const trace: { stack?: unknown } = {};
  try {
    Error.stackTraceLimit = count;
    Error.captureStackTrace(trace, callee);
    return String(trace.stack).split("\n");
  } catch {
    return []; // The intrinsics are frozen, or the program's `prepareStackTrace` threw.
  } finally {
    Reflect.set(Error, "stackTraceLimit", usual);
  }
}

function outsideNode(stack: readonly string[]): Location[] {
  return stack.flatMap((frame) => {
    const [, file, line, column] = POSITION.exec(frame) ?? [];
    return file && !file.startsWith("node:") ? { file, line: Number(line), column: Number(column) } : [];
  });
}
