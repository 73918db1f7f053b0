// Finds Prisma's client class. Its runtime makes one for each generated client, with `getPrismaClient`.
import type { Instrumentation, Kit, Undo } from "@trace/instrument";
import { warnOfBundled } from "../bundled.ts";
import { HELPER_GLOBAL, patchClient } from "./client.ts";

interface Exports {
  readonly getPrismaClient?: unknown;
  readonly PrismaClient?: { readonly prototype: object };
}

const RUNTIMES = ["runtime/client", "runtime/library", "runtime/binary"];

/** The classes so far, which a later call of `autoInstrument` has no other way to find. */
const prototypes = new Set<object>();

export const PRISMA: Instrumentation<Exports> = {
  name: "@prisma/client",
  // A client that is generated into a folder of the program's has a copy of the runtime.
  otherNames: ["prisma-client-*"],
  versions: ">=5.0 <8",
  files: ["default.js", ...RUNTIMES.map((name) => `${name}.js`), ...RUNTIMES.map((name) => `${name}.mjs`)],
  target: "db::prisma",
  patch(exports, kit): void {
    for (const prototype of prototypes) patchClient(prototype, kit);
    if (exports.PrismaClient) add(exports.PrismaClient.prototype, kit);
    kit.patch(exports, "getPrismaClient", (create, self, args) => {
      const PrismaClient = create.apply(self, args) as { readonly prototype: object };
      add(PrismaClient.prototype, kit);
      return PrismaClient;
    });
  },
};

/**
 * A client that is in use looks for the helper of @prisma/instrumentation in a global. If we have found no class by
 * then, it is in a bundle. It finds no helper, as before, and whoever sets the global replaces ours.
 */
export const BUNDLED_PRISMA: Instrumentation = {
  name: "node:process",
  patch(): Undo | undefined {
    if (HELPER_GLOBAL in globalThis) return undefined;
    const value = Object.defineProperty({}, "helper", {
      get: (): void => (prototypes.size === 0 ? warnOfBundled("@prisma/client") : undefined),
    });
    Object.defineProperty(globalThis, HELPER_GLOBAL, { value, writable: true, configurable: true });
    return () => {
      if (Reflect.get(globalThis, HELPER_GLOBAL) === value) Reflect.deleteProperty(globalThis, HELPER_GLOBAL);
    };
  },
};

function add(prototype: object, kit: Kit): void {
  prototypes.add(prototype);
  patchClient(prototype, kit);
}
