/** The one value of this name that all copies of this package share, whether ESM or CommonJS. */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as unknown as Record<symbol, T>;
  const key = Symbol.for(`@trace/console-subscriber/1/${name}`);
  holder[key] ??= create();
  return holder[key];
}
