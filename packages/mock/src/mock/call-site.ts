/** A place in a test. An engine turns the stack into text only when it is read, so keeping one is cheap. */
export type CallSite = Error;

/** The place from which `callee` was called. */
export function callSite(callee: (...args: never[]) => unknown): CallSite {
  const site = new Error();
  Error.captureStackTrace?.(site, callee);
  return site;
}

/** An error whose stack starts at `site`, which is the line that a test runner then shows. */
export function failureAt(site: CallSite, message: string): Error {
  const error = new Error(message);
  error.name = "TraceMismatch";
  // V8 begins a stack with the error's name and message, and other engines do not.
  error.stack = `${error}\n${site.stack?.replace(/^Error.*\n/, "") ?? ""}`;
  return error;
}
