// A client's helpers parse the answer once its call is over, and quote it if it does not fit the program's schema.
import type { Kit } from "@trace/instrument";
import { replaceOwn } from "../steps.ts";
import { conceal } from "./errors.ts";

/** Keeps the words of their errors out of the line of a request that fails with one. */
export function concealHelperErrors(resource: object, kit: Kit): void {
  kit.patch(resource, "parse", (parse, self, args) => {
    const promise = parse.apply(self, args) as Promise<unknown>;
    // The client's own kind of promise is followed as a part of the call.
    if ("responsePromise" in promise) return promise;
    return promise.catch((error: unknown) => {
      conceal(error);
      throw error;
    });
  });
  for (const name of ["stream", "runTools"]) {
    kit.patch(resource, name, (start, self, args) => {
      const helper = start.apply(self, args) as object;
      // A listener of ours would count as handling the error.
      replaceOwn(helper, "_emit", (emit, given) => {
        if (given[0] === "error") conceal(given[1]);
        return emit(...given);
      });
      return helper;
    });
  }
}
