import type { EventEmitter } from "node:events";
import { type Kit, type Method, type Operation, outsideRequests } from "@trace/instrument";
import { loggedError } from "../logged-error.ts";
import { emitAndWait } from "./listeners.ts";

type Fields = Readonly<Record<string, unknown>>;

/**
 * One WebSocket. It may last for days, so it has no span. Its opening, each message and its closing have one each,
 * which is in no request and has the fields that name the connection.
 */
export class Connection {
  readonly #kit: Kit;
  readonly #fields: Fields;
  readonly #level: "info" | "debug";
  #opening: Operation | undefined;
  #messages = 0;

  /** `level` is that of the lines for its opening and closing. */
  constructor(kit: Kit, fields: Fields, level: "info" | "debug") {
    this.#kit = kit;
    this.#fields = fields;
    this.#level = level;
  }

  /** Runs the code to which a server hands the connection. */
  open(accept: () => unknown): unknown {
    const operation = this.#start("ws.open", "ws opened", this.#level);
    this.#opening = operation;
    const result = runIn(operation, accept);
    operation.complete();
    return result;
  }

  /** Emits an event of `socket`. */
  emit(emit: Method, socket: EventEmitter, args: unknown[]): unknown {
    const [event, code] = args;
    const plain = (): unknown => emit.apply(socket, args);
    if (event === "message") {
      this.#messages++;
      const operation = this.#start("ws.message", "ws message handled", "debug");
      return runIn(operation, () => emitAndWait(operation, emit, socket, args));
    }
    if (event === "close") {
      const operation = this.#start("ws.close", "ws closed", this.#level);
      const outcome = { code, messages: this.#messages };
      return runIn(operation, () => emitAndWait(operation, emit, socket, args, outcome));
    }
    if (event !== "error" && event !== "ping" && event !== "pong") return plain();
    return outsideRequests(() => (this.#opening ? this.#opening.span.run(plain) : plain()));
  }

  #start(name: string, completed: string, eventLevel: "info" | "debug"): Operation {
    return outsideRequests(() =>
      this.#kit.start({
        name,
        // The kind gives it a trace of its own.
        fields: { ...this.#fields, "otel.kind": "consumer" },
        messages: { completed, failed: `${name.replace(".", " ")} failed` },
        eventLevel,
        failureLevel: "error",
        slowMs: Infinity,
        describeError: loggedError,
      }),
    );
  }
}

function runIn(operation: Operation, fn: () => unknown): unknown {
  try {
    return operation.run(() => operation.span.run(fn));
  } catch (error) {
    operation.fail(error);
    throw error;
  }
}
