/** What Hono keeps of each handler and middleware. */
export interface Route {
  readonly method: string;
  readonly path: string;
  /** Hono wraps the handlers of a sub-app that has its own `onError`. */
  readonly handler: { readonly length: number; readonly __COMPOSED_HANDLER?: Route["handler"] };
}

export const NO_RESPONSE = "the handler returned no response";

/**
 * The pattern of the first matched handler from `index` on. Skips middleware, which is for all methods and
 * takes `next`.
 */
export function routeFrom(matched: readonly Route[], index: number): string | undefined {
  return matched.find(({ method, handler }, at) => at >= index && (method !== "ALL" || !takesNext(handler)))
    ?.path;
}

function takesNext(handler: Route["handler"]): boolean {
  return handler.__COMPOSED_HANDLER ? takesNext(handler.__COMPOSED_HANDLER) : handler.length >= 2;
}
