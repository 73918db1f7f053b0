// For a service whose keys have types, the key that a field gets depends on its value.

export const MISFIT: unique symbol = Symbol();

/** A key that a field may get. It gets the first of its places that takes its value, and the last takes any. */
export interface Place {
  readonly key: string;
  /** Given the value as plain JSON, returns what to write under the key, or `MISFIT`. */
  readonly fit?: (value: unknown) => unknown;
}

/** The first of `places` that takes a plain value, and what to write there. */
export function choose<P extends Place>(places: readonly P[], value: unknown): [P, unknown] {
  for (const place of places) {
    const fitted = place.fit ? place.fit(value) : value;
    if (fitted !== MISFIT) return [place, fitted];
  }
  return [places.at(-1) as P, value];
}
