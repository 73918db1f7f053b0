// Prisma holds each `findUnique`, and each call in a transaction, until the next tick. It then sends them all in the
// context of whoever called first, and merges those that are alike into one query.
import { currentSpan, type Span } from "@trace/core";
import { Caller, type Kit, outsideRequests, patchMethod } from "@trace/instrument";

export interface Loader {
  readonly options: object;
}

interface Origin {
  readonly caller: Caller;
  readonly span: Span | undefined;
}

const origins = new WeakMap<object, Origin>();
const patched = new WeakSet<Loader>();

/** Sends each call in its caller's context, and a merged one in the span that all of its callers are in, if any. */
export function keepBatchesApart(loader: Loader, kit: Kit): void {
  kit.patch(Object.getPrototypeOf(loader), "request", (request, self, args) => {
    origins.set(args[0] as object, { caller: new Caller(), span: currentSpan() });
    return request.apply(self, args);
  });
  if (patched.has(loader)) return;
  patched.add(loader);
  // These belong to one client, which the kit would keep alive. They do nothing once the patch above is undone.
  for (const name of ["singleLoader", "batchLoader"]) {
    patchMethod(loader.options, name, (load, self, args) => {
      const from = [args[0] as object].flat().flatMap((call) => origins.get(call) ?? []);
      return runFor(from, () => load.apply(self, args));
    });
  }
}

function runFor([first, ...others]: readonly Origin[], send: () => unknown): unknown {
  if (first === undefined) return send();
  if (others.length === 0) return first.caller.run(send);
  let shared = first.span;
  for (const { span } of others) while (shared && !isWithin(span, shared)) shared = shared.parent;
  return shared ? first.caller.run(() => shared.run(send)) : outsideRequests(send);
}

function isWithin(span: Span | undefined, outer: Span): boolean {
  return span !== undefined && (span === outer || isWithin(span.parent, outer));
}
