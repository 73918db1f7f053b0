import { once } from "node:events";
import { get, type IncomingMessage } from "node:http";
import { json } from "node:stream/consumers";
import { WebSocket } from "ws";
import type { Listener } from "./proc.ts";

/** A value in the other process: a copy of it, or an id by which to refer to it. */
export interface Remote<T = unknown> {
  readonly value: T;
  readonly objectId?: string;
}

interface Answer {
  readonly id?: number;
  readonly error?: { readonly message: string };
  readonly result?: {
    readonly exceptionDetails?: { readonly text: string; readonly exception?: { description?: string } };
  };
}

const CONNECT_TIMEOUT_MS = 5000;

/** A connection to a Node inspector. It never enables the `Debugger` domain, so it cannot pause the process. */
export class Inspector {
  readonly #socket: WebSocket;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #lastId = 0;
  #onAllAnswered: (() => void) | undefined;

  /** Gives undefined if what listens there is not an inspector. */
  static async connect({ loopback, port }: Listener): Promise<Inspector | undefined> {
    if (loopback === undefined) return undefined;
    const host = `${loopback.includes(":") ? `[${loopback}]` : loopback}:${port}`;
    try {
      // The default agent may have been told to use a proxy.
      const options = { agent: false, signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) };
      const [response] = await once(get(`http://${host}/json/list`, options), "response");
      const [{ id }] = (await json(response as IncomingMessage)) as [{ id: string }];
      const url = `ws://${host}/${encodeURIComponent(id)}`;
      const socket = new WebSocket(url, { handshakeTimeout: CONNECT_TIMEOUT_MS, perMessageDeflate: false });
      const inspector = new Inspector(socket);
      await once(socket, "open");
      return inspector;
    } catch {
      return undefined;
    }
  }

  private constructor(socket: WebSocket) {
    this.#socket = socket;
    socket.on("error", () => {}); // "close" follows.
    socket.on("message", (data) => {
      const answer: Answer = JSON.parse(String(data));
      if (answer.id !== undefined) this.#waiting.get(answer.id)?.(answer);
    });
    socket.on("close", () => {
      for (const settle of this.#waiting.values()) settle({ error: { message: "it closed the connection" } });
    });
  }

  /** Calls a method of the Chrome DevTools Protocol. `signal` ends the wait, but the call may still run. */
  post<T>(method: string, params: object, signal?: AbortSignal): Promise<T> {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const id = ++this.#lastId;
      const abort = (): void => reject(signal?.reason);
      const settle = ({ error, result }: Answer): void => {
        this.#waiting.delete(id);
        if (this.#waiting.size === 0) this.#onAllAnswered?.();
        signal?.removeEventListener("abort", abort);
        const thrown = result?.exceptionDetails;
        const failure = error?.message ?? thrown?.exception?.description?.split("\n")[0] ?? thrown?.text;
        if (failure === undefined) resolve(result as T);
        else reject(new Error(failure));
      };
      signal?.addEventListener("abort", abort);
      this.#waiting.set(id, settle);
      this.#socket.send(JSON.stringify({ id, method, params }), (error) => {
        if (error) settle({ error: { message: "it closed the connection" } });
      });
    });
  }

  /** Evaluates on the main thread, on top of whatever is running there. The expression may use `require`. */
  async evaluate<T>(expression: string, signal?: AbortSignal): Promise<T> {
    const params = { expression, returnByValue: true, includeCommandLineAPI: true, silent: true };
    return (await this.post<{ result: Remote<T> }>("Runtime.evaluate", params, signal)).result.value;
  }

  /**
   * Hangs up once every call has been answered, even those that nobody waits for any more. Node 20 and 22 can crash
   * with SIGSEGV if a connection ends just as they answer on it.
   */
  async disconnect(): Promise<void> {
    if (this.#waiting.size > 0) await new Promise<void>((resolve) => (this.#onAllAnswered = resolve));
    this.#socket.terminate();
  }
}
