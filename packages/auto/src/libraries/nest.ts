import { noteError } from "@trace/http/global";
import type { Instrumentation } from "@trace/instrument";
import { appRequire } from "../app-require.ts";

const HANDLER = "exceptions/exceptions-handler.js";

/** Nest handles exceptions itself, so the Express or Fastify underneath never sees them. */
export const NEST: Instrumentation<{ readonly ExceptionsHandler: { readonly prototype: object } }> = {
  name: "@nestjs/core",
  versions: ">=9.0 <13",
  files: [HANDLER],
  // Version 12 is an ES module, but `revealNest` finds it without a hook on every import of every program.
  esm: false,
  patch({ ExceptionsHandler }, kit): void {
    kit.patch(ExceptionsHandler.prototype, "next", (next, handler, args) => {
      const [exception, host] = args as [unknown, { getArgByIndex?(index: number): unknown } | undefined];
      noteError(host?.getArgByIndex?.(0), exception);
      return next.apply(handler, args);
    });
  },
};

/** Requires the file, if the program uses Nest, so that it is seen even if it was imported. */
export function revealNest(): void {
  // Nest adds `Reflect.getMetadata`. Without it, Nest is not in use even if it is installed.
  if (!("getMetadata" in Reflect)) return;
  try {
    appRequire()(`@nestjs/core/${HANDLER}`);
  } catch {
    // The program has no Nest, or has bundled it.
  }
}
