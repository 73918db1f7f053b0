/** The name of a value's built-in type, such as "Map". Unlike `instanceof`, it holds across realms. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** The bytes of a Uint8Array, Buffer, DataView or ArrayBuffer, without copying them. */
export function bytesOf(value: object, tag: string): Uint8Array | undefined {
  if (tag === "ArrayBuffer" || tag === "SharedArrayBuffer") return new Uint8Array(value as ArrayBuffer);
  if (tag !== "Uint8Array" && tag !== "DataView") return undefined;
  const { buffer, byteOffset, byteLength } = value as DataView;
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** `base64:…`, in about `max` characters at most. */
export function base64Text(bytes: Uint8Array, max: number): string {
  const kept = bytes.subarray(0, Math.floor(max / 4) * 3);
  let binary = "";
  for (let at = 0; at < kept.length; at += 4096) {
    binary += String.fromCharCode.apply(null, kept.subarray(at, at + 4096) as unknown as number[]);
  }
  const rest = bytes.length - kept.length;
  return `base64:${btoa(binary)}${rest > 0 ? `…[${rest} more bytes]` : ""}`;
}

/** Types that are safe to iterate: doing so neither uses them up nor goes on for ever. */
export const COLLECTIONS: ReadonlySet<string> = new Set([
  "Map",
  "Set",
  "Headers",
  "URLSearchParams",
  "FormData",
]);

/** Types that `valueOf` unwraps. */
export const BOXED: ReadonlySet<string> = new Set(["Number", "String", "Boolean", "BigInt", "Symbol"]);

/** Text for an object that has nothing to list, and would otherwise look like an empty one. */
export function opaqueText(value: object, tag: string): string | undefined {
  const name: unknown = tag === "Object" ? value.constructor?.name : tag;
  if (name === undefined || name === "Object") return undefined;
  const text = typeof value.toString === "function" ? String(value) : "[object ";
  return text.startsWith("[object ") ? `[${String(name) || "anonymous"}]` : text;
}
