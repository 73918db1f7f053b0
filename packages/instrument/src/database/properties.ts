// Reads the properties of whatever was thrown, without throwing.

/** A property of `value`, or `undefined` if its getter throws. */
export function read(value: unknown, key: string): unknown {
  try {
    return (value as Readonly<Record<string, unknown>> | undefined)?.[key];
  } catch {
    return undefined;
  }
}

/** The value at a dotted path. */
export function dig(value: unknown, path: string): unknown {
  return path.split(".").reduce(read, value);
}

/** The text at a dotted path, or `""`. */
export function textAt(value: unknown, path: string): string {
  const text = dig(value, path);
  return typeof text === "string" ? text : "";
}

/** The message of an error, or a thrown string itself. */
export function messageOf(thrown: unknown): string {
  return typeof thrown === "string" ? thrown : textAt(thrown, "message");
}
