import type { Around, Method } from "../patch/method.ts";

/**
 * Wraps `around`, so that the program gets its method's own result or error whatever mistake `around` makes.
 * `onMistake` is told of it.
 */
export function guard<Self>(around: Around<Self>, onMistake: (mistake: unknown) => void): Around<Self> {
  return (method, self, args, callee) => {
    let state = "not called" as "not called" | "returned" | "threw";
    let outcome: unknown;
    const tracked: Method = function tracked(this: unknown, ...given) {
      try {
        outcome = Reflect.apply(method, this, given);
        state = "returned";
        return outcome;
      } catch (error) {
        [state, outcome] = ["threw", error];
        throw error;
      }
    };
    try {
      const result = around(tracked, self, args, callee);
      if (state === "returned" && (result !== undefined || outcome === undefined)) return result;
      onMistake(
        new Error(
          state === "not called" ? "it did not call the method" : `it dropped what the method ${state}`,
        ),
      );
    } catch (error) {
      if (state !== "threw" || !Object.is(error, outcome)) onMistake(error);
    }
    if (state === "threw") throw outcome;
    return state === "returned" ? outcome : Reflect.apply(method, self, args);
  };
}
