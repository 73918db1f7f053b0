import { noteContext } from "../request/notes.ts";
import { attachedTo } from "../request/owner.ts";
import { watchProperty } from "../watch-property.ts";

/** The part of Koa's context that is watched. */
export interface KoaContext {
  readonly req: object;
  readonly app: { on(event: symbol, listener: (error: unknown, ctx?: KoaContext) => void): unknown };
  /** Where @koa/router and koa-router put the pattern. */
  _matchedRoute?: unknown;
}

const watchedApps = new WeakSet<object>();

/**
 * Records the route of the request in `ctx`, and any error that the application emits for it.
 */
export function watchKoa(ctx: KoaContext): void {
  if (!watchedApps.has(ctx.app)) {
    watchedApps.add(ctx.app);
    // Unlike a listener for "error", this one leaves Koa's default handler in place.
    const { errorMonitor } = ctx.app.constructor as unknown as { readonly errorMonitor: symbol };
    ctx.app.on(errorMonitor, (error, failed) => failed?.req && attachedTo(failed.req)?.caught(error));
  }
  noteContext(ctx.req, ctx);
  const traced = attachedTo(ctx.req);
  if (traced === undefined || Object.getOwnPropertyDescriptor(ctx, "_matchedRoute")?.set) return;
  watchProperty(ctx, "_matchedRoute", (route) => traced.routed(route ? String(route) : undefined));
}
