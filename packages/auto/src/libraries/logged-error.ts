import { withoutCallTokens } from "@trace/http/global";
import { safeError } from "@trace/instrument";

/** What to log for an error of the program's own code: the same as if it had failed a request. */
export function loggedError(thrown: unknown): unknown {
  return withoutCallTokens(safeError(thrown));
}
