// A destination that the program wrote itself may print the line that it is given, which has become an event by then.
// Nothing shows that beforehand. So while a destination is being called, output that holds the line's message is dropped.
import { patchMethod, type Undo, undoAll } from "@trace/instrument";

/** The message of the adopted line that a destination is being given. */
let current: string | undefined;

/** Runs `write`, which gives an adopted line to a destination. */
export function withoutEcho<T>(message: unknown, write: () => T): T {
  if (typeof message !== "string" || message === "") return write();
  const outer = current;
  current = message;
  // Only for this call, since pino and our own writer take a slower path if they find `write` replaced.
  const undo = undoAll([dropEchoes(process.stdout, "write"), dropEchoes(process.stderr, "write")]);
  try {
    return write();
  } finally {
    undo();
    current = outer;
  }
}

/** Makes a method that prints ignore the line that `withoutEcho` is passing on. */
export function dropEchoes(object: object, name: string): Undo {
  return patchMethod(object, name, (print, self, args) => {
    if (current === undefined || !args.some(isEcho)) return print.apply(self, args);
    const callback = name === "write" && args.at(-1);
    if (typeof callback === "function") process.nextTick(callback);
    return name === "write" || undefined;
  });
}

function isEcho(printed: unknown): boolean {
  const text = printed instanceof Uint8Array ? new TextDecoder().decode(printed) : printed;
  if (typeof text !== "string") return (Object(text).msg ?? Object(text).message) === current;
  return text.includes(current as string) || text.includes(JSON.stringify(current));
}
