import { EventEmitter } from "node:events";
import type * as Http from "node:http";
import { Caller, type Instrumentation } from "@trace/instrument";
import { headerIn } from "../message/headers.ts";
import type { OpenCall, Opened, Receiving } from "./outgoing.ts";

type Request = Http.ClientRequest;

/** The clients of node:http and node:https, on which axios, got and most SDKs are built. */
export function nodeCalls(open: OpenCall, receiving: Receiving): Instrumentation<typeof Http> {
  return {
    name: "node:http",
    patch(http, kit): void {
      const calls = new WeakMap<object, NodeCall>();
      const { prototype } = http.ClientRequest;
      const openCall: (request: Request, list?: unknown[]) => Opened = (request, list) => {
        const header = (name: string): unknown => (list ? headerIn(list, name) : request.getHeader(name));
        const { method, protocol, host, path } = request;
        if (method === "CONNECT") return {};
        const url = path.startsWith("/") ? `${protocol}//${header("host") ?? host}${path}` : path;
        return open({ method, url, header, isExportedByOthers: "__wrapped" in http.request });
      };

      // Only the constructor is sure to run where the program calls. An agent may hold all the rest back.
      kit.patch(EventEmitter, "init", (init, self, args) => {
        if (self instanceof http.ClientRequest) calls.set(self, new NodeCall(self, openCall, receiving));
        return init.apply(self, args);
      });

      // Node's diagnostics channel announces a request after its headers are serialized, which is too late to add one.
      // This method serializes them, and by then the caller and any other tool have set theirs.
      kit.patch(prototype, "_storeHeader", (store, request, [firstLine, stored, ...rest]) => {
        const list = Array.isArray(stored) ? (Array.isArray(stored[0]) ? stored.flat() : stored) : undefined;
        const added = Object.entries(calls.get(request)?.open(list).headers ?? {});
        const isRaw = list !== undefined || !stored;
        if (!isRaw) for (const [name, value] of added) request.setHeader(name, value);
        const lines = isRaw ? added.map(([name, value]) => `${name}: ${value}\r\n`) : [];
        return store.call(request, firstLine + lines.join(""), stored, ...rest);
      });

      // axios and others destroy a request in the same way whatever its signal's reason is.
      kit.patch(AbortSignal, "timeout", (timeout, self, args) => {
        const signal = timeout.apply(self, args) as AbortSignal;
        signal.addEventListener("abort", noteTimeout, { once: true });
        return signal;
      });

      kit.patch(prototype, "destroy", (destroy, request, args) => {
        if (!request.destroyed) calls.get(request)?.destroyed(args[0]);
        return destroy.apply(request, args);
      });
    },
  };
}

/** Whether the listeners of a signal that has timed out are running. */
let isSignalTimingOut = false;

function noteTimeout(): void {
  isSignalTimingOut = true;
  queueMicrotask(() => {
    isSignalTimingOut = false;
  });
}

/** Follows one request. It adds no listener, which would change what Node does when the program has none. */
class NodeCall {
  readonly #caller = new Caller();
  readonly #open: (list?: unknown[]) => Opened;
  readonly #receiving: Receiving;
  #opened: Opened | undefined;
  #hasTimedOut = false;

  constructor(
    request: Request & { res?: Http.IncomingMessage | null },
    open: (request: Request, list?: unknown[]) => Opened,
    receiving: Receiving,
  ) {
    this.#open = (list) => open(request, list);
    this.#receiving = receiving;
    this.#caller.observe(request, "emit", (event: unknown, detail: unknown) => {
      if (event === "timeout") this.#hasTimedOut = true;
      else if (event === "response") this.#receive(detail as Http.IncomingMessage);
      else if (event === "error") this.open().call?.stop(detail, false);
      else if (event === "upgrade" || event === "close") this.#close(request.res);
    });
  }

  /** Opens the span once, though a proxy's agent has the headers serialized twice. */
  open(list?: unknown[]): Opened {
    this.#opened ??= this.#caller.run(() => this.#open(list));
    return this.#opened;
  }

  /** The program, or a library on its behalf, has destroyed the request or the response. */
  destroyed(reason: unknown): void {
    const isGivenUp = isGivingUp(reason);
    if (isGivenUp && (this.#hasTimedOut || isSignalTimingOut))
      this.open().call?.stop(Object.assign(new Error("the call timed out"), { code: "ETIMEDOUT" }), false);
    else this.open().call?.stop(reason, isGivenUp);
  }

  #receive(response: Http.IncomingMessage): void {
    const { call } = this.open();
    this.#caller.observe(response, "emit");
    if (call === undefined) return;
    this.#receiving.add(call, response.statusCode);
    // The parser pushes `null` after the last byte, whether or not the program reads.
    call.observe(response, "push", (chunk: unknown) => chunk === null && response.complete && call.finish());
    call.observe(response, "destroy", (reason: unknown) => response.complete || this.destroyed(reason));
  }

  #close(response: Http.IncomingMessage | null | undefined): void {
    const { call } = this.open();
    call?.answered(response?.statusCode);
    if (response) call?.finish();
    else call?.stop("closed before a response", false);
  }
}

/** Whether a stream was destroyed because its reader wants no more, and not because something broke. */
function isGivingUp(reason: unknown): boolean {
  const { name, code } = Object(reason);
  return !reason || /^(?:Abort|Cancel)/.test(name) || code === "ERR_STREAM_PREMATURE_CLOSE";
}
