import { placeholder } from "@trace/core";
import { copySpanTrace } from "./origin.ts";
import { classNameOf, isObject, keysOf, readProperty, setProperty, type Unknown } from "./properties.ts";
import type { Entry, ErrorReading } from "./reading.ts";

const LINKS: readonly string[] = ["cause", "errors", "error", "suppressed"];

/** The keys that have their own member in an `ErrorReading`, and so are left out of its `properties`. */
const STANDARD_KEYS: ReadonlySet<string> = new Set(["name", "message", "stack", ...LINKS]);

const BUILT_IN_NAME = /^(?:Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error$/;

/** Reads an error. Its `toJSON`, if it has one, decides which of its properties are shown. */
export function readError(error: Error, maxItems: number): ErrorReading {
  return readErrorFrom(error, convert(error), maxItems);
}

/** Reads an error whose properties are those of `source`. */
export function readErrorFrom(error: Error, source: object, maxItems: number): ErrorReading {
  const properties: Entry[] = [];
  let omitted = 0;
  for (const key of keysOf(source)) {
    if (STANDARD_KEYS.has(key)) continue;
    if (properties.length >= maxItems) omitted++;
    else addEntry(properties, source, key);
  }
  const { name, message, stack } = readNamed(error);
  return {
    kind: "error",
    name: nameOf(error, name),
    message,
    stack,
    properties,
    omitted,
    links: source === error && !hasRareLink(error) ? causeOf(error) : linksOf(error, source),
    complete: source === error && omitted === 0,
  };
}

// The next three functions name each property, since `error.name` is several times faster than `error[key]`.

function readNamed(error: Error): Pick<ErrorReading, "name" | "message" | "stack"> {
  try {
    return { name: error.name, message: error.message, stack: error.stack };
  } catch {
    const [name, message, stack] = ["name", "message", "stack"].map((key) => readProperty(error, key));
    return { name, message, stack };
  }
}

function hasRareLink(error: Error): boolean {
  return "errors" in error || "error" in error || "suppressed" in error;
}

function causeOf(error: Error): Entry[] {
  const links: Entry[] = [];
  if ("cause" in error) addEntry(links, error, "cause");
  return links;
}

function linksOf(error: Error, source: object): Entry[] {
  const links: Entry[] = [];
  for (const key of LINKS) {
    // A standard `cause` is not enumerable, so a `toJSON` that spreads the error omits it by accident. Show it
    // anyway.
    const isChosen = key in source || Object.prototype.propertyIsEnumerable.call(error, key);
    addEntry(links, isChosen ? source : error, key);
  }
  return links;
}

/** An error's name and message, as in `TypeError: boom`. */
export function headline({ name, message }: Pick<ErrorReading, "name" | "message">): string {
  const [type, text] = [name, message].map((part) => (Object(part) === part ? "" : String(part ?? "")));
  return text === "" ? type || "Error" : `${type || "Error"}: ${text}`;
}

/** An error of the same class and span trace as `original`, which holds nothing but `parts`. */
export function copyError(original: Error, parts: ErrorReading): Error {
  const copy: Error = Object.setPrototypeOf(new Error(), Object.getPrototypeOf(original));
  // Hide the class's own methods and getters of these names. They may need private state, which the copy lacks.
  for (const key of ["toJSON", ...LINKS]) if (key in copy) setProperty(copy, key, undefined, false);
  const { name, message, stack } = parts;
  for (const [key, value] of [...Object.entries({ stack, name, message }), ...parts.links]) {
    setProperty(copy, key, value, Object.prototype.propertyIsEnumerable.call(original, key));
  }
  for (const [key, value] of parts.properties) setProperty(copy, key, value);
  if (parts.omitted > 0) setProperty(copy, "…", `[${parts.omitted} more keys]`);
  copySpanTrace(original, copy);
  return copy;
}

function convert(error: Error): object {
  try {
    const { toJSON } = error as unknown as Unknown;
    if (typeof toJSON !== "function") return error;
    const json: unknown = toJSON.call(error);
    return isObject(json) && !Array.isArray(json) ? json : { json };
  } catch (thrown) {
    return { json: placeholder(thrown) };
  }
}

function addEntry(entries: Entry[], source: object, key: string): void {
  const value = readProperty(source, key);
  if (value !== undefined) entries.push([key, value]);
}

/**
 * The name to show. If a subclass only inherits a built-in name, or has "error" as in pg, its class name says
 * more.
 */
function nameOf(error: Error, name: unknown): unknown {
  if (error.constructor === Error) return name;
  const type = classNameOf(error);
  if (type === name || type === "" || typeof name !== "string" || BUILT_IN_NAME.test(type)) return name;
  return name === "error" || (BUILT_IN_NAME.test(name) && !Object.hasOwn(error, "name")) ? type : name;
}
