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

let isFound = false;

export const BETTER_SQLITE3: Instrumentation<Addon | Class> = {
  name: "better-sqlite3",
  versions: ">=8.0 <14",
  files: ["lib/index.js", ...ADDONS],
  esm: false,
  target: "db::sqlite",
  patch(exports, kit): void {
    isFound = true;
    if ("Statement" in exports) patchAddon(exports, kit);
    else findAddon(exports.prototype, kit);
  },
};

/** A bundle has none of the library's files, but it must still load the addon, which a bundler may have copied. */
export const BUNDLED_BETTER_SQLITE3: Instrumentation<object> = {
  name: "node:process",
  target: "db::sqlite",
  patch(process, kit): void {
    kit.patch(process, "dlopen", (open, self, args) => {
      const result = open.apply(self, args);
      const addon = Object(Object(args[0]).exports);
      const isCopy = !isFound && !/node_modules.better-sqlite3/.test(String(args[1]));
      if (isCopy && "StatementIterator" in addon && "Backup" in addon) patchAddon(addon, kit);
      return result;
    });
  },
};

function patchAddon({ Database, Statement }: Addon, kit: Kit): void {
  patchDatabase(Database.prototype, kit);
  patchStatement(Statement.prototype, kit);
}

/** The option `nativeBinding` can put the addon anywhere. A database keeps its native half under a symbol. */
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
