/** Node's `process`, which Bun and Deno also have. Browsers have none. */
export const host: NodeJS.Process | undefined = globalThis.process;

/** One of Node's modules, fetched at run time so that no bundler has to resolve it. */
export const builtin: NodeJS.Process["getBuiltinModule"] | undefined = host?.getBuiltinModule?.bind(host);
