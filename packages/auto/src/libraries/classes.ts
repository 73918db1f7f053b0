import { type Instrumentation, type Kit, type Undo, undoAll } from "@trace/instrument";

/** One class of a library. */
export interface KnownClass<Self extends object = never> {
  /** Methods that no class of another library has together. `patch` gets the prototype that defines the first. */
  readonly methods: readonly [string, ...string[]];
  patch(prototype: Self, kit: Kit): ReturnType<Instrumentation["patch"]>;
}

/**
 * The parts of an instrumentation for a CommonJS library whose classes are all emitters. A class is known by its
 * methods, so it is found alike as a file's export, in a module that the program passes in, and inside a bundle.
 */
export function byClasses(...classes: KnownClass[]): Pick<Instrumentation, "esm" | "recognize" | "patch"> {
  const find = (prototype: object): KnownClass | undefined =>
    classes.find(({ methods }) => methods.every((name) => name in prototype));
  return {
    esm: false,
    recognize: (prototype) => find(prototype) !== undefined,
    patch(exports, kit): Undo | undefined {
      // A getter might load more of the library.
      const members = Object.values(Object.getOwnPropertyDescriptors(Object(exports))).map(
        ({ value }) => value,
      );
      const undos: Undo[] = [];
      for (const member of [exports, ...members]) {
        const prototype: object = Object(Object(member).prototype);
        const known = find(prototype);
        const undo = known?.patch(ownerOf(prototype, known.methods[0]) as never, kit);
        if (typeof undo === "function") undos.push(undo);
      }
      return undos.length > 0 ? undoAll(undos) : undefined;
    },
  };
}

/** The object in a chain of prototypes that defines a method. It must have one. */
export function ownerOf(prototype: object, method: string): object {
  return Object.hasOwn(prototype, method) ? prototype : ownerOf(Object.getPrototypeOf(prototype), method);
}
