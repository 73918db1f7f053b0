/** Node's `process`, which Bun and Deno also have. Browsers have none. */
export const host: NodeJS.Process | undefined = globalThis.process;

/** `node:async_hooks`, fetched at run time so that no bundler has to resolve it. */
export const asyncHooks: typeof import("node:async_hooks") | undefined =
  host?.getBuiltinModule?.("node:async_hooks");
