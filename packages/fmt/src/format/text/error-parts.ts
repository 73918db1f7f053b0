import { placeholder } from "@trace/core";

const MAX_FRAMES = 100;

/** A property of an error, whose getter may throw. */
export function read(error: Error, key: string): unknown {
  try {
    return (error as unknown as Record<string, unknown>)[key];
  } catch (thrown) {
    return placeholder(thrown);
  }
}

function readText(error: Error, key: string): string {
  const value = read(error, key);
  return Object(value) === value ? "" : String(value ?? "");
}

/** `TypeError: boom` */
export function headline(error: Error): string {
  const name = readText(error, "name") || "Error";
  const message = readText(error, "message");
  return message === "" ? name : `${name}: ${message}`;
}

/** The lines of its stack, without the name and message that V8 puts first. */
export function frames(error: Error): string[] {
  const stack = readText(error, "stack");
  const message = readText(error, "message");
  const firstBreak = `${stack}\n`.indexOf("\n");
  const at = message === "" ? -1 : stack.slice(0, firstBreak + message.length).indexOf(`: ${message}`);
  const hasHeader = at >= 0 || stack.startsWith(readText(error, "name") || "Error");
  const headerEnd = at >= 0 ? Math.max(at + 2 + message.length, firstBreak) : firstBreak;
  const lines = stack.slice(hasHeader ? headerEnd : 0).split("\n", MAX_FRAMES + 1);
  return lines.map((line) => line.trim()).filter((line) => line !== "");
}

/** Its own properties, other than those that are shown in a place of their own. */
export function ownFields(error: Error): Record<string, unknown> {
  try {
    const keys = Object.keys(error).filter(
      (key) => !["name", "message", "stack", "cause", "errors"].includes(key),
    );
    return Object.fromEntries(keys.slice(0, 100).map((key) => [key, read(error, key)]));
  } catch {
    return {};
  }
}
