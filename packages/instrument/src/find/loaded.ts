/** A file that has just been evaluated, of either format. */
export interface Loaded {
  readonly path: string;
  /** What it exports now. */
  readonly exports: unknown;
  /** Makes the program get the properties of `changed`, a copy of the exports with some replaced. */
  replace(changed: object, names: readonly string[]): void;
}

/**
 * The file's exports, or a copy if they are read-only, as an ES module's are and as compilers make a CommonJS
 * module's. `sync` hands what has changed in that copy on to the program.
 */
export function writableExports(file: Loaded): { readonly exports: unknown; sync(): void } {
  const original = file.exports;
  if (typeof original !== "object" || original === null) return { exports: original, sync() {} };
  const descriptors = Object.getOwnPropertyDescriptors(original);
  const names = Object.keys(descriptors).filter((name) => name !== "__esModule");
  if (names.every((name) => descriptors[name]?.configurable)) return { exports: original, sync() {} };

  for (const descriptor of Object.values(descriptors)) descriptor.configurable = true;
  const copy: object = Object.create(Object.getPrototypeOf(original), descriptors);
  // No getter is run, since one might load more of the library.
  const values = (): unknown[] =>
    names.map((name) => Object.getOwnPropertyDescriptor(copy, name)).map((now) => now?.get ?? now?.value);
  let synced = values();
  return {
    exports: copy,
    sync(): void {
      const before = synced;
      synced = values();
      const changed = names.filter((_, index) => !Object.is(before[index], synced[index]));
      if (changed.length > 0) file.replace(copy, changed);
    },
  };
}
