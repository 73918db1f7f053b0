// A transport checks a line's level in `_write`, or in `_accept` for each line of a batch. Then it runs its own format
// and calls `log` with the result, which no longer shows which call it came from.
import { reportError } from "@trace/core";
import { type Around, type Method, patchMethod, type Undo } from "@trace/instrument";
import { ownerOf } from "../../libraries/classes.ts";
import { isPrinting } from "../adopt.ts";
import { withoutEcho } from "../echo.ts";
import { tagRecord, tagText } from "../tags.ts";
import { adoptInfo } from "./event.ts";
import { type Call, calls, type Info, isPlain, LEVEL, MESSAGE, type Transport } from "./internals.ts";

/** For each transport, the call of the line that it is about to log. */
const upcoming = new WeakMap<Transport, Call | undefined>();

/** Whether it is a `Console` transport, or a `Stream` transport for stdout or stderr. */
export function prints(transport: Transport): boolean {
  return (
    (transport.constructor.name === "Console" && "stderrLevels" in transport) || isPrinting(transport._stream)
  );
}

const PATCHES: Readonly<Record<string, Around<Transport>>> = {
  _accept: (accept, self, args) =>
    admit(self, (args[0] as { chunk: Info }).chunk, () => accept.apply(self, args)),
  _write: write,
  _writev: write,
  log,
};

/**
 * Makes a function that patches the classes of a transport, which may come from any copy of winston-transport. It does
 * not use the kit, which would make up for a call that we leave out.
 */
export function transportPatcher(undos: Undo[]): (transport: Transport) => void {
  const seen = new WeakSet<Transport>();
  const patches = Object.entries(PATCHES).map(([name, around]) => ({ name, around, owners: new WeakSet() }));
  return (transport) => {
    if (seen.has(transport)) return;
    seen.add(transport);
    if (!patches.every(({ name }) => name in transport)) return;
    for (const { name, around, owners } of patches) {
      const owner = ownerOf(transport, name);
      if (owners.has(owner)) continue;
      owners.add(owner);
      const undo = patchMethod(owner, name, around);
      // A patch on the transport itself is left, where it only passes calls on. Its undo would keep the transport alive.
      if (owner !== transport) undos.push(undo);
    }
  };
}

function write(method: Method, transport: Transport, args: unknown[]): unknown {
  try {
    return admit(transport, args[0] as Info, () => method.apply(transport, args));
  } catch (error) {
    // The program never expected this line to reach the transport's format, so it must not get that format's error.
    if (!upcoming.get(transport)?.bySpan.includes(transport)) throw error;
    return reportError(error);
  } finally {
    upcoming.delete(transport);
  }
}

function admit(transport: Transport, info: Info, check: () => unknown): unknown {
  const call = calls.get(info);
  upcoming.set(transport, call);
  return call?.bySpan.includes(transport) ? withValue(transport, "level", info[LEVEL], check) : check();
}

function log(method: Method, transport: Transport, args: unknown[]): unknown {
  const call = upcoming.get(transport);
  if (call === undefined) return method.apply(transport, args);
  upcoming.delete(transport);
  const [info, callback] = args as [Info, (() => void)?];
  const { adoption, tags } = call;
  const isPrinter = adoption !== undefined && prints(transport);
  if (adoption !== undefined && (isPrinter || !adoption.isPrinted)) adoption.source ??= transport;
  if (adoption?.source === transport) {
    try {
      adoption.caller.run(() => adoptInfo(info, adoption.severity));
    } catch (error) {
      reportError(error);
      return method.apply(transport, args);
    }
  }
  if (isPrinter) {
    setImmediate(() => transport.emit("logged", info));
    return callback?.();
  }
  // A format such as `printf` shows only the properties that it knows.
  const text = typeof info[MESSAGE] === "string" ? tagText(info[MESSAGE], tags) : info[MESSAGE];
  const send = (line: Info): unknown =>
    withoutEcho(adoption && info.message, () => method.apply(transport, args.with(0, line)));
  if (!isPlain(info)) return withValue(info, MESSAGE, text, () => send(info));
  return send(tagRecord({ ...info, [MESSAGE]: text }, tags));
}

function withValue<T, Key extends keyof T>(object: T, key: Key, value: T[Key], fn: () => unknown): unknown {
  const own = object[key];
  object[key] = value;
  try {
    return fn();
  } finally {
    object[key] = own;
  }
}
