/**
 * One of Node's modules, or `undefined` in a host that lacks it. They are never imported, so that this package loads
 * anywhere.
 */
export const builtin = ((name: string): unknown => {
  try {
    return globalThis.process?.getBuiltinModule?.(name);
  } catch {
    // The edge runtime of Next.js throws.
    return undefined;
  }
}) as NodeJS.Process["getBuiltinModule"];
