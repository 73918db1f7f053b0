import { attempt } from "../attempt.ts";
import { exchangeOf, type HonoContext } from "./exchange.ts";
import { NO_RESPONSE, routeFrom } from "./route.ts";

type Handler = (c: never, next: never) => unknown;

/** Wraps a handler or middleware of Hono, so that it records the route of its request, and any error that it throws. */
export function watchHono(handler: Handler): Handler {
  return (c: HonoContext, next) => {
    const exchange = attempt(() => exchangeOf(c));
    if (exchange === undefined) return handler(c as never, next);
    const { traced, matched } = exchange;
    const index = c.req.routeIndex;
    const threw = (error: unknown): void => void attempt(() => traced.caught(error));
    function returned(response: unknown): void {
      // A sub-app's `onError` has answered already.
      if (c.error !== undefined) threw(c.error);
      // Hono is about to throw, where no handler can see it.
      else if (index === 0 && matched.length > 1 && !response && !c.finalized) threw(new Error(NO_RESPONSE));
    }

    traced.routed(routeFrom(matched, index));
    try {
      const result = handler(c as never, next);
      // Hono handles this promise itself, so watching it hides nothing.
      if (result instanceof Promise) result.then(returned, threw);
      return result;
    } catch (error) {
      threw(error);
      throw error;
    }
  };
}
