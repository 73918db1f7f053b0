// A pool of undici that has no free connection queues a call, and hands it to a client in the context of the call that
// freed one. Only then do the diagnostics channels fire. Pools and clients have a method under a private symbol, which
// gets the call's handler each time, so that is where the context is taken and restored.
import { Caller, type Instrumentation, outsideRequests } from "@trace/instrument";

interface Class {
  readonly prototype?: object;
}

/** Who made each call that is in a pool, by the call's handler. */
const callers = new WeakMap<object, Caller>();
const detached = new WeakSet<object>();

export const UNDICI_POOLS: Instrumentation<Class & { readonly PoolBase?: Class }> = {
  name: "undici",
  files: ["lib/pool-base.js", "lib/client.js", "lib/dispatcher/pool-base.js", "lib/dispatcher/client.js"],
  esm: false,
  // This finds the copy inside Node too.
  recognize: (prototype) => "dispatch" in prototype && findMethod(prototype, "dispatch") !== undefined,
  patch(exports, kit): void {
    const { prototype = null } = exports.PoolBase ?? exports;
    const found = findMethod(prototype, "dispatch");
    const isPool = findMethod(prototype, "add client") !== undefined;
    if (found === undefined || !(isPool || "pipelining" in found.owner)) return;
    kit.detach(found.owner, "emit");
    kit.patch(found.owner, found.key, (dispatch, self, args) => {
      const handler = args[1] as object;
      const queued = callers.get(handler);
      // A client is the last stop. The program may use its handler again, in another request.
      if (isPool) callers.set(handler, queued ?? new Caller());
      else callers.delete(handler);
      if (!isPool) detachConnector(self);
      return queued ? queued.run(() => dispatch.apply(self, args)) : dispatch.apply(self, args);
    });
  },
};

/** A client's sockets serve many requests, and one may become a WebSocket. */
function detachConnector(client: object): void {
  if (detached.has(client)) return;
  detached.add(client);
  const connector = findMethod(client, "connector");
  if (connector) outsideRequests(() => new Caller()).observe(client, connector.key);
}

function findMethod(owner: object | null, description: string): { owner: object; key: symbol } | undefined {
  if (owner === null) return undefined;
  const key = Object.getOwnPropertySymbols(owner).find((symbol) => symbol.description === description);
  return key ? { owner, key } : findMethod(Object.getPrototypeOf(owner), description);
}
