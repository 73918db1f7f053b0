/** A name and its value. */
export type Entry = readonly [name: string, value: unknown];

/** What an object or function is, and which parts it has. Each part is a value that may need reading too. */
export type Reading =
  /** An array, or a typed array of anything but bytes. Only its numbered items are parts. */
  | { readonly kind: "array"; readonly items: ArrayLike<unknown> }
  /** Its parts are the own enumerable properties whose keys are strings. Symbol keys are private. */
  | { readonly kind: "object" }
  | CollectionReading
  | ErrorReading
  | { readonly kind: "bytes"; readonly bytes: Uint8Array }
  | { readonly kind: "date"; readonly time: number }
  /** From `display` or `debug`. It is shown as the text that `renderedText` gives. */
  | { readonly kind: "rendered"; readonly rendering: "display" | "debug"; readonly value: unknown }
  /** A function, or an object with nothing to list. */
  | { readonly kind: "text"; readonly text: string }
  /** Another value is shown in its place: the result of `toJSON`, an unboxed primitive, or a summary. */
  | { readonly kind: "replaced"; readonly by: "toJSON" | "valueOf" | "summary"; readonly value: unknown };

/** A set, or a collection whose items are `[key, value]` pairs. */
export interface CollectionReading {
  readonly kind: "collection";
  readonly type: "Map" | "Set" | "Headers" | "URLSearchParams" | "FormData";
  /** The first items, up to the reader's limit. */
  readonly items: readonly unknown[];
  /** How many items there are. For a collection with no `size`, counting stops one past the limit. */
  readonly size: number;
}

/** An error's parts. None of the entries is `undefined`. */
export interface ErrorReading {
  readonly kind: "error";
  /** Its class's name, unless it has chosen another. */
  readonly name: unknown;
  readonly message: unknown;
  readonly stack: unknown;
  /** Its other properties, up to the reader's limit. */
  readonly properties: readonly Entry[];
  /** How many properties are past that limit. */
  readonly omitted: number;
  /**
   * The properties that hold other errors: `cause`, `errors`, and the `error` and `suppressed` of a
   * SuppressedError.
   */
  readonly links: readonly Entry[];
  /** False if the error holds more than these parts show. */
  readonly complete: boolean;
}
