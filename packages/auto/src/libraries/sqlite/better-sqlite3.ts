import type { Instrumentation, Kit } from "@trace/instrument";
import { patchDatabase, patchStatement } from "./statements.ts";

interface Class {
  readonly prototype: object;
}

/** The exports of the native addon. */
interface Addon {
  readonly Database: Class;
  readonly Statement: Class;
}

const PLATFORMS = ["linux", "linuxmusl", "darwin", "win32"];
const ADDONS = [
  "build/Release/better_sqlite3.node",
  ...PLATFORMS.flatMap((name) => [`prebuilds/${name}-x64.node`, `prebuilds/${name}-arm64.node`]),
];

export const BETTER_SQLITE3: Instrumentation<Addon | Class> = {
  name: "better-sqlite3",
  versions: ">=8.0 <14",
  files: ["lib/index.js", ...ADDONS],
  esm: false,
  target: "db::sqlite",
  patch(exports, kit): void {
    if ("Statement" in exports) {
      patchDatabase(exports.Database.prototype, kit);
      patchStatement(exports.Statement.prototype, kit);
    } else {
      findAddon(exports.prototype, kit);
    }
  },
};

/** A bundler or the option `nativeBinding` can put the addon anywhere. A database keeps its native half under a symbol. */
function findAddon(prototype: object, kit: Kit): void {
  const seen = new WeakSet<object>();
  for (const name of ["prepare", "exec", "pragma", "transaction"]) {
    kit.patch(prototype, name, (method, database, args) => {
      for (const key of seen.has(database) ? [] : Object.getOwnPropertySymbols(database)) {
        const native: object = Object(Reflect.get(database, key));
        if ("prepare" in native) patchDatabase(Object.getPrototypeOf(native), kit);
      }
      seen.add(database);
      return method.apply(database, args);
    });
  }
}
