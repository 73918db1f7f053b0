// undici, which Node's `fetch` is built on. Every copy of it publishes to the same diagnostics channels.
import { Caller, type Instrumentation } from "@trace/instrument";
import { keepOneTraceparent, type UndiciHeaders } from "../client/one-traceparent.ts";
import type { TracedCall } from "../client/traced-call.ts";
import { headerIn } from "../message/headers.ts";
import type { OpenCall, Receiving } from "./outgoing.ts";

interface UndiciRequest extends UndiciHeaders {
  readonly method: string;
  readonly origin: unknown;
  readonly path: string;
  readonly upgrade: string | null;
  body: unknown;
}

interface Message {
  readonly request: UndiciRequest;
  readonly response: { readonly statusCode: number };
  readonly error: unknown;
}

/** The methods through which a connection reaches the program's handler. Version 8 has renamed them. */
const START = ["onConnect", "onRequestStart"];
const ANSWERS = [
  ["onHeaders", "onData", "onComplete", "onError"],
  ["onResponseStart", "onResponseData", "onResponseEnd", "onResponseError"],
].flat();

export function undiciCalls(open: OpenCall, receiving: Receiving): Instrumentation {
  return {
    name: "node:diagnostics_channel",
    patch(_, kit): void {
      const calls = new WeakMap<object, TracedCall>();
      const aborted = new WeakSet<object>();

      kit.subscribe<Message>("undici:request:create", ({ request }) => {
        const { method, origin, path } = request;
        // A tunnel or a WebSocket has no response to wait for.
        if (request.upgrade || method === "CONNECT") return;
        const url = path.startsWith("/") ? String(origin).replace(/\/$/, "") + path : path;
        const headers = headerList(request);
        const opened = open({
          method,
          url,
          header: (name) => headerIn(headers, name),
          isExportedByOthers: false,
        });
        if (opened.call !== undefined) calls.set(request, opened.call);
        for (const [name, value] of Object.entries(opened.headers ?? {})) request.addHeader(name, value);
        keepOneTraceparent(request, Object.keys(opened.headers ?? {}));

        const caller = opened.call ?? new Caller();
        for (const name of ANSWERS) caller.observe(request, name);
        request.body = readInContext(request.body, caller);
        const prototype: object = Object.getPrototypeOf(request);
        // The handler is given a function to abort with. Whatever it passes to that is the program's own reason.
        for (const name of START) {
          kit.patch(prototype, name, (start, self, [abort, ...rest]) => {
            const noted = (reason: unknown): unknown =>
              aborted.add(self) && (abort as (reason: unknown) => unknown)(reason);
            return start.call(self, noted, ...rest);
          });
        }
        kit.patch(
          prototype,
          "onQueuedAbort",
          (abort, self, args) => aborted.add(self) && abort.apply(self, args),
        );
      });

      kit.subscribe<Message>("undici:request:headers", ({ request, response }) => {
        const call = calls.get(request);
        if (call !== undefined && response.statusCode >= 200) receiving.add(call, response.statusCode);
      });
      kit.subscribe<Message>("undici:request:trailers", ({ request }) => calls.get(request)?.finish());
      kit.subscribe<Message>("undici:request:error", ({ request, error }) =>
        calls.get(request)?.stop(error, aborted.has(request)),
      );
    },
  };
}

/** A connection asks for the parts of a body when it is free, which is in another call's context or in none. */
function readInContext(body: unknown, caller: Caller): unknown {
  if (typeof body !== "object" || body === null) return body;
  if ("pipe" in body) {
    for (const name of ["_read", "emit"]) caller.observe(body, name);
    return body;
  }
  const key = Symbol.asyncIterator in body ? Symbol.asyncIterator : "next" in body && Symbol.iterator;
  if (!key) return body;
  return {
    [key](): object {
      const iterator: Iterator<unknown> = caller.run(() => Reflect.get(body, key).call(body));
      return {
        next: caller.bind(iterator.next.bind(iterator)),
        return: caller.bind(iterator.return?.bind(iterator)),
      };
    },
  };
}

/** Before version 6, the headers were one string. */
function headerList({ headers }: UndiciHeaders): unknown[] {
  return Array.isArray(headers)
    ? headers
    : headers.split("\r\n").flatMap((line) => /^(.*?): (.*)/.exec(line)?.slice(1) ?? []);
}
