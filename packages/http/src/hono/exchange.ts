// Reads a Hono context with no import of Hono, since the program's copy may be any version or format.
import { noteContext } from "../request/notes.ts";
import { attachedTo } from "../request/owner.ts";
import type { TracedRequest } from "../request/traced-request.ts";
import type { Route } from "./route.ts";

/** The part of Hono's context that is read. */
export interface HonoContext {
  readonly req: { readonly raw: object; readonly routeIndex: number; readonly matchedRoutes?: Route[] };
  readonly env?: { readonly incoming?: object };
  readonly error?: unknown;
  readonly finalized: boolean;
}

/** The request that a context answers, and the handlers that it matched. */
export interface Exchange {
  readonly traced: TracedRequest;
  readonly matched: readonly Route[];
}

const exchanges = new WeakMap<HonoContext, Exchange | undefined>();
/** The Fetch `Request` that stands for each traced one. */
const originals = new WeakMap<TracedRequest, object>();

export function exchangeOf(c: HonoContext): Exchange | undefined {
  if (!exchanges.has(c)) exchanges.set(c, find(c));
  return exchanges.get(c);
}

function find(c: HonoContext): Exchange | undefined {
  const { req, env } = c;
  // @hono/node-server gives Node's request in `env`, which a program may replace, and keeps it under a symbol.
  const incoming = env?.incoming ?? underSymbol(req.raw, req.raw, (value) => "httpVersion" in Object(value));
  const traced = attachedTo(Object(incoming));
  if (traced === undefined) return undefined;
  if (!originals.has(traced)) originals.set(traced, req.raw);
  // A handler may call `app.request` with its own `env`. That request's route and error are not this one's.
  if (originals.get(traced) !== req.raw) return undefined;
  noteContext(incoming, c);
  return { traced, matched: req.matchedRoutes ?? matchedIn(req) };
}

/** Hono 5 has only the router's result. */
function matchedIn(req: object): Route[] {
  const [matches] = underSymbol(Object.getPrototypeOf(req), req, Array.isArray) as [[[unknown, Route]][]];
  return matches.map(([[, route]]) => route);
}

function underSymbol(owner: object, object: object, isWanted: (value: unknown) => boolean): unknown {
  return Object.getOwnPropertySymbols(owner)
    .map((key): unknown => Reflect.get(object, key))
    .find(isWanted);
}
