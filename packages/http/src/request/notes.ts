import { attempt } from "../attempt.ts";
import { attachedTo } from "./owner.ts";

/**
 * Records an error that a framework is about to handle, for an instrumentation of that framework. `request` is Node's,
 * or has that as `raw`. The response's status then decides whether the request failed. Never throws.
 */
export function noteError(request: unknown, error: unknown): void {
  attempt(() => attachedTo(Object(request))?.caught(error));
}

/** Records the pattern of the route that a request matched, such as `/orders/:id`, if it is a string. Never throws. */
export function noteRoute(request: unknown, route: unknown): void {
  if (typeof route === "string") attempt(() => attachedTo(Object(request))?.routed(route));
}

/**
 * Records a framework's own object for a request, such as Koa's `ctx`. A field's path, as in `ctx.state.user.id`, starts
 * there. Never throws.
 */
export function noteContext(request: unknown, context: object): void {
  const fields = attempt(() => attachedTo(Object(request))?.lateFields);
  if (fields !== undefined) fields.context = context;
}

/** Records what was passed to Express's `next`. */
export function notePassed(request: object, value: unknown): void {
  const traced = attachedTo(request);
  // An earlier release of this package may have opened the request.
  attempt(() => (traced?.passed ? traced.passed(value) : traced?.caught(value)));
}
