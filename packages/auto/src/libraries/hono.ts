import { watchHono } from "@trace/http/global";
import type { Instrumentation } from "@trace/instrument";

interface Exports {
  readonly Hono?: new () => { readonly router: object };
}

const ROUTERS = ["smart", "reg-exp", "trie", "linear", "pattern"].map((name) => `${name}-router/router.js`);

/**
 * An app's methods are private or its own, but it gives each handler to a router. The wrapper goes only there, so
 * `app.routes` and `matchedRoutes` still have the program's own functions.
 */
export const HONO: Instrumentation<Exports> = {
  name: "hono",
  versions: ">=4.0 <6",
  files: [
    ...[...ROUTERS, "reg-exp-router/prepared-router.js"].flatMap((file) => [
      `dist/router/${file}`,
      `dist/cjs/router/${file}`,
    ]),
    // When `require` loads Hono 5, which is an ES module, older Nodes show only the entry point.
    "dist/index.js",
  ],
  patch(exports, kit): void {
    const routers: object[] = exports.Hono
      ? [Object.getPrototypeOf(new exports.Hono().router)]
      : Object.values(exports).flatMap((value) => Object(value).prototype ?? []);
    for (const router of routers) {
      kit.patch(router, "add", (add, self, args) => add.apply(self, args.with(2, watchEntry(args[2]))));
    }
  },
};

/** An app's entry is `[route.handler, route]`. Any other is watched already, or is the program's own use of a router. */
function watchEntry(entry: unknown): unknown {
  if (!Array.isArray(entry)) return entry;
  const [handler, route] = entry;
  if (typeof handler !== "function" || route?.handler !== handler) return entry;
  return [watchHono(handler), route];
}
