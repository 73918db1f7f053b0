/**
 * A `require` that resolves from the application's main script. Under PM2, `argv[1]` is PM2's own script.
 * `node:module` is loaded at run time, because bundlers warn about a `createRequire` that they cannot follow.
 */
export function appRequire(): NodeJS.Require {
  const { resolve } = process.getBuiltinModule("node:path");
  const main = process.env.pm_exec_path ?? process.argv[1] ?? "index.js";
  return process.getBuiltinModule("node:module").createRequire(resolve(main));
}

/** A `require` that finds this package's own peers. */
export function ownRequire(): NodeJS.Require {
  return process.getBuiltinModule("node:module").createRequire(import.meta.url);
}
