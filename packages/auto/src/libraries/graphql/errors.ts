// graphql's messages quote literals, variables and results, so none of them is logged. An error is told by its path and code.
import { loggedError } from "../logged-error.ts";
import { bounded, type Node } from "./document.ts";

/** A `GraphQLError`, or the error of a resolver that it wraps. */
export interface Problem {
  readonly name?: unknown;
  readonly message?: unknown;
  readonly stack?: unknown;
  readonly path?: unknown;
  readonly nodes?: readonly Node[];
  readonly originalError?: Problem;
  readonly status?: unknown;
  readonly statusCode?: unknown;
  readonly extensions?: { readonly code?: unknown; readonly http?: { readonly status?: unknown } };
}

const MAX_LISTED = 5;
const CODE = /^[A-Z][A-Z\d_]{0,63}$/;
const SERVER_CODE = /INTERNAL|SERVER_ERROR|UNAVAILABLE|TIMEOUT|DOWNSTREAM/;
/** How graphql says that a resolver's result does not fit the schema. */
const BAD_RESULT =
  /^(?:(?:Enum "\w+"|\w+) cannot represent|Expected (?:Iterable|value of type|a value of type|`)|Abstract type|Runtime Object type)/;

/** Whether the server is to blame. An error with no path came before any resolver ran, so it is about the request. */
export function isFault(error: Problem): boolean {
  if (!Array.isArray(error.path)) return false;
  // A resolver may throw on purpose, to tell the client something, as a route does with a 4xx.
  const cause = causeOf(error);
  const { code, http } = error.extensions ?? {};
  const status = http?.status ?? (isOfCall(cause) ? undefined : (cause.statusCode ?? cause.status));
  if (typeof status === "number" && status >= 400) return status >= 500;
  if (code !== undefined) return SERVER_CODE.test(String(code));
  return !isGraphqlError(cause) || BAD_RESULT.test(String(cause.message));
}

/** The error of an HTTP client has the status of another service. */
function isOfCall(cause: object): boolean {
  return "request" in cause || "config" in cause || ("headers" in cause && !("expose" in cause));
}

/** The fields that tell of `errors`. Those that the server is to blame for come first. */
export function summarize(errors: readonly Problem[], fallbackCode?: string): Record<string, unknown> {
  const listed = [...errors.filter(isFault), ...errors.filter((error) => !isFault(error))].slice(
    0,
    MAX_LISTED,
  );
  return { errorCount: errors.length, errors: listed.map((error) => partsOf(error, fallbackCode)) };
}

function partsOf({ path, nodes, extensions }: Problem, fallbackCode: string | undefined): object {
  const given = extensions?.code;
  const code = typeof given === "string" && CODE.test(given) ? given : undefined;
  if (Array.isArray(path)) return { path: bounded(path.join(".")), ...(code && { code }) };
  // The field, argument, type or variable that the request got wrong.
  const name = (nodes?.[0]?.variable ?? nodes?.[0])?.name?.value;
  return { ...(name && { name: bounded(name) }), code: code ?? fallbackCode };
}

/** What to log for a failure: the resolver's own error, or a fixed text in place of graphql's. */
export function describeError(error: unknown): unknown {
  const cause = causeOf(Object(error));
  if (BAD_RESULT.test(String(cause.message))) return "a resolver's result does not fit the schema";
  if (!isGraphqlError(cause)) return loggedError(cause);
  // The program's own. Its other properties may hold the document.
  return loggedError(
    Object.assign(new Error(String(cause.message)), { name: cause.name, stack: cause.stack }),
  );
}

function causeOf(error: Problem): Problem {
  return error.originalError?.originalError ?? error.originalError ?? error;
}

function isGraphqlError(error: object): boolean {
  return "locations" in error && "nodes" in error;
}
