import { watchHono } from "@trace/http/global";
import { type Instrumentation, onChannel, type Undo } from "@trace/instrument";
import { warnOfBundled } from "./bundled.ts";

interface Exports {
  readonly Hono?: new () => { readonly router: object };
}

const ROUTERS = ["smart", "reg-exp", "trie", "linear", "pattern"].map((name) => `${name}-router/router.js`);

/** Whether Hono or its adapter for Node has been seen outside a bundle. */
let isFound = false;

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
    isFound = true;
    const routers: object[] = exports.Hono
      ? [Object.getPrototypeOf(new exports.Hono().router)]
      : Object.values(exports).flatMap((value) => Object(value).prototype ?? []);
    for (const router of routers) {
      kit.patch(router, "add", (add, self, args) => add.apply(self, args.with(2, watchEntry(args[2]))));
    }
  },
};

/** Other libraries use the adapter without Hono. */
export const HONO_ADAPTER: Instrumentation = {
  name: "@hono/node-server",
  files: ["dist/index.js", "dist/index.mjs", "dist/index.cjs"],
  patch(): void {
    isFound = true;
  },
};

/** The adapter replaces the global `Response` with a class of its own, also from inside a bundle. */
export const BUNDLED_HONO: Instrumentation = {
  name: "node:diagnostics_channel",
  patch(): Undo {
    const stop = onChannel("http.server.request.start", () => {
      // Node's own is behind a getter, which would load all of `fetch`.
      const prototype = Object(Object.getOwnPropertyDescriptor(globalThis, "Response")?.value?.prototype);
      const symbols = Object.getOwnPropertySymbols(prototype);
      if (!isFound && symbols.some(({ description }) => description === "getResponseCache"))
        warnOfBundled("hono");
      stop();
    });
    return stop;
  },
};

/** An app's entry is `[route.handler, route]`. Any other is watched already, or is the program's own use of a router. */
function watchEntry(entry: unknown): unknown {
  if (!Array.isArray(entry)) return entry;
  const [handler, route] = entry;
  if (typeof handler !== "function" || route?.handler !== handler) return entry;
  return [watchHono(handler), route];
}
