import type { Span } from "../contract/span.ts";
import { interceptMethods } from "../wrap/methods.ts";
import { hasProperty } from "../wrap/thenable.ts";
import { type Outcome, runAndEnd } from "./run-and-end.ts";

const STEPS = ["next", "return", "throw"];

/**
 * Makes the body of a generator run in `span`, but not the code that consumes it. Ends the span after the last
 * step. Returns false if `value` is not a generator, or its steps cannot be intercepted.
 */
export function followGenerator(span: Span, value: unknown, outcome: Outcome | undefined): boolean {
  return hasProperty(value, "next") && isGenerator(value) && stepInside(span, value, outcome);
}

function isGenerator(value: object): boolean {
  try {
    const tag = (value as Partial<Generator & { [Symbol.toStringTag]: string }>)[Symbol.toStringTag];
    return tag === "Generator" || tag === "AsyncGenerator";
  } catch {
    return false;
  }
}

function stepInside(span: Span, generator: object, outcome: Outcome | undefined): boolean {
  // Steps can be queued behind the last one. Report the outcome only once.
  let unreported = outcome;
  const last: Outcome = {
    returned(_, step): void {
      unreported?.returned(span, (step as IteratorResult<unknown>).value);
      unreported = undefined;
      release?.();
    },
    threw(_, error): void {
      unreported?.threw(span, error);
      unreported = undefined;
      release?.();
    },
  };
  const isDone = (step: unknown): boolean =>
    (step as Partial<IteratorResult<unknown>> | undefined)?.done === true;
  // Like an async function, each step of an async generator makes a promise of its own.
  const release = interceptMethods(generator, STEPS, (call, args) =>
    runAndEnd(span, () => call(args), true, last, isDone),
  );
  return release !== undefined;
}
