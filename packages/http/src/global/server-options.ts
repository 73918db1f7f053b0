import { gateCalls, Level } from "@trace/core";
import { currentCaller } from "@trace/core/ids";
import { checkValue } from "@trace/core/options";
import type { Undo } from "@trace/instrument";
import { pathMatcher } from "../message/path-patterns.ts";
import type { NodeRequest } from "../node/message.ts";
import { parseFieldPath } from "../request/field-paths.ts";
import { LateFields } from "../request/late-fields.ts";
import type { RequestOptions } from "../request/options.ts";
import type { PathSettings } from "../request/request-tracer.ts";
import type { Identity } from "../request/traced-request.ts";

type Callbacks = RequestOptions<NodeRequest>;

/** The `servers` option of `autoInstrument`, which traces incoming requests. */
export interface ServersOptions extends Omit<Callbacks, "ignore" | "fields"> {
  /**
   * Paths in which only warnings and errors are logged, so that a health check has no lines unless it fails:
   * `["/health", "/assets/*"]`. A function instead returns true for a request that should not be traced at all.
   */
  readonly ignore?: readonly string[] | Callbacks["ignore"];
  /**
   * More fields for the span, each with the path to its value, which may be set at any time during the request:
   * `{ user: "req.user.id" }`. A function instead returns the fields as the request arrives.
   */
  readonly fields?: Readonly<Record<string, string>> | Callbacks["fields"];
}

/** Throws if a path in `ignore` or `fields` is not valid. The message begins with `place`, and ends with the fix. */
export function checkPaths(place: string, options: ServersOptions): void {
  splitOptions(place, options);
}

/** Checks the options that are given as paths, and separates them from those of any `traceRequests`. */
export function splitOptions(
  place: string,
  options: ServersOptions,
): { rest: Callbacks; paths: PathSettings } {
  const { ignore, fields } = Object(options) as ServersOptions;
  const patterns = Array.isArray(ignore) ? ignore : undefined;
  const paths = typeof fields === "object" && fields !== null ? fields : undefined;
  for (const pattern of patterns ?? []) {
    checkValue(place, "a path to ignore", pattern, {
      accepts: (value) => typeof value === "string" && /^[/*][^?#\s]*$/.test(value),
      advice: "give one such as /health or /assets/*, with no query",
    });
  }
  const fieldPaths = Object.entries(paths ?? {}).map(([name, path]) => parseFieldPath(place, name, path));
  const taken = { ...(patterns && { ignore: undefined }), ...(paths && { fields: undefined }) };
  return {
    rest: (patterns || paths ? { ...options, ...taken } : options) as Callbacks,
    paths: {
      isQuiet: patterns?.length ? pathMatcher(patterns) : undefined,
      fields: fieldPaths.length > 0 ? fieldPaths : undefined,
    },
  };
}

/** Applies them to each call that the program makes during a request. */
export function gateRequests({ isQuiet, fields }: PathSettings): Undo {
  if (isQuiet === undefined && fields === undefined) return () => {};
  return gateCalls((level, parent) => {
    // A quiet request has no span.
    if (parent === undefined)
      return level <= Level.WARN || !(currentCaller() as Identity | undefined)?.isQuiet;
    if (fields !== undefined) LateFields.refresh(parent);
    return true;
  });
}
