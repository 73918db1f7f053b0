// Fields that are read from a request by a path, such as `req.user.id`. Authentication sets those long after the span
// has opened. A setter would show in `"user" in req`, so they are read again whenever the request logs.
import { quote, warnOnce } from "@trace/core/options";
import { truncate } from "@trace/core/text";

/** Where a path can start. */
export interface Roots {
  readonly req: object;
  readonly res: object;
  /** The framework's own object for the request: Fastify's `request`, Koa's `ctx` or Hono's `c`. */
  readonly context: object | undefined;
}

/** One field, and where its value is. */
export interface FieldPath {
  readonly name: string;
  readonly text: string;
  /** The first of these that has a value counts. */
  readonly roots: readonly (keyof Roots)[];
  readonly keys: readonly string[];
}

const ROOTS = new Map<string, FieldPath["roots"]>([
  ["req", ["context", "req"]],
  ["request", ["context", "req"]],
  ["res", ["res"]],
  ["ctx", ["context"]],
  ["c", ["context"]],
]);

const NAME = /^[\w$][\w$.-]{0,63}$/;
const PATH = /^\w+(?:\.[\w$:/-]+){1,8}$/;
const BUILT_IN =
  /^(?:method|path|query|route|requestId|traceId|traceparent|tracestate|status|durationMs|aborted|error|message|otel\..*)$/;

const MAX_LENGTH = 256;

/** Throws a `TypeError` that begins with `place` if the name or the path cannot be used. */
export function parseFieldPath(place: string, name: string, text: unknown): FieldPath {
  const refuse = (problem: string): never => {
    throw new TypeError(`${place}: ${problem}`);
  };
  if (!NAME.test(name))
    refuse(
      `${quote(name)} cannot name the field for ${quote(String(text))}; use a word, as in user=req.user.id`,
    );
  if (BUILT_IN.test(name)) refuse(`a request has the field ${quote(name)} already; use another name`);
  const [root = "", ...keys] = typeof text === "string" && PATH.test(text) ? text.split(".") : [];
  const roots =
    ROOTS.get(root) ??
    refuse(
      `${quote(String(text))} is not a path; give names with dots between them, such as req.user.id, req.headers.x-tenant or ctx.state.user.id`,
    );
  const lowered = keys.map((key, index) => (keys[index - 1] === "headers" ? key.toLowerCase() : key));
  return { name, text: text as string, roots, keys: lowered };
}

/** The value at a path, if there is one and it can be logged. Never throws. */
export function readFieldPath(path: FieldPath, roots: Roots): unknown {
  for (const root of path.roots) {
    try {
      let value: unknown = roots[root];
      for (const key of path.keys) value = (value as Record<string, unknown> | null | undefined)?.[key];
      if (value !== undefined && value !== null) return loggable(value, path);
    } catch {
      // A getter may throw until its middleware has run.
    }
  }
  return undefined;
}

/** A whole object, such as a user, may hold a credential. */
function loggable(value: unknown, { name, text }: FieldPath): unknown {
  if (typeof value === "string") return truncate(value, MAX_LENGTH);
  if (Object(value) !== value) return value;
  const { toHexString } = value as { readonly toHexString?: () => string };
  // MongoDB's ObjectId.
  if (typeof toHexString === "function") return String(toHexString.call(value));
  warnOnce(
    `@trace/auto: ${text} is an object, so the field ${name} is left out; give one of its parts, such as ${text}.id`,
  );
  return undefined;
}
