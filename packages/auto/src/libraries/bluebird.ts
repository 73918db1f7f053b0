import type { Instrumentation, Kit } from "@trace/instrument";

interface Bluebird {
  readonly prototype: object;
}

/** Bluebird runs the handlers of every request from one queue, in the context of whichever scheduled it. */
export const BLUEBIRD: Instrumentation<Bluebird> = {
  name: "bluebird",
  files: ["js/release/bluebird.js", "js/main/bluebird.js"],
  esm: false,
  patch,
};

function patch(library: Bluebird, kit: Kit): void {
  kit.bind(library.prototype, "_then");
  kit.patch(library, "getNewLibraryCopy", (copy, self, args) => {
    const another = copy.apply(self, args) as Bluebird;
    patch(another, kit);
    return another;
  });
}
