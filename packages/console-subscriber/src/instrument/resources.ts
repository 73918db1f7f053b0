import type { Location } from "@trace/core";
import type { OpenFeed } from "../feed/feed.ts";
import { Entry, OPERATIONS, OperationEntry, type OperationType } from "../feed/layout.ts";
import { now } from "../feed/time.ts";
import { addressesOf, handleOf, isOpen, type Timer } from "./node-internals.ts";
import { countDropped, Operation } from "./operation.ts";
import { createStamp } from "./stamp.ts";

const TYPES = new Map(OPERATIONS.map(({ hook }, index) => [hook, index]));
const INTERVAL = TYPES.get("Interval") as number;
/** Timers that are set and cleared in a rush are swept whenever this many, or as many again, have piled up. */
const MIN_SWEEP = 256;

interface Socket {
  readonly operation: Operation;
  readonly asyncId: number;
  readonly location: Location | undefined;
  addressed: boolean;
}

/** Tracks timers, sockets, servers and file operations. */
export class Resources {
  readonly #feed: OpenFeed;
  readonly #locate: (() => Location | undefined) | undefined;
  /** Sockets and servers by async id, which is all that a `connect` says of its socket. */
  readonly #sockets = new Map<number, Socket>();
  readonly #socketOf = createStamp<Socket>();
  readonly #timerOf = createStamp<Operation>();
  #timers: Operation[] = [];
  #sweepAt = MIN_SWEEP;
  #lastId = 0;

  constructor(feed: OpenFeed, locate: (() => Location | undefined) | undefined) {
    this.#feed = feed;
    this.#locate = locate;
  }

  /** Starts the operation for something that Node has just made, if it is of a kind that is shown. */
  track(
    hook: string,
    subject: object,
    asyncId: number,
    trigger: number,
    task: number,
  ): Operation | undefined {
    const index = TYPES.get(hook);
    if (index === undefined) return undefined;
    const kind = (OPERATIONS[index] as OperationType).resource?.kind;
    const handle = kind === undefined || kind === "socket" ? handleOf(subject) : undefined;
    const known = handle && this.#socketOf.get(handle);
    if (kind === "socket" && handle !== undefined) {
      known?.operation.set(Entry.TASK, task); // A pooled socket has gone to its next user.
      return known?.operation;
    }
    const socket = kind === undefined ? (known ?? this.#sockets.get(trigger)) : undefined;
    if (kind === undefined && socket === undefined) return undefined;

    const operation = this.#start(subject, index, task, socket?.operation.id);
    if (operation === undefined) return undefined;
    const location = kind && this.#locate?.();
    if (kind === "timer") this.#watchTimer(operation, subject);
    else if (kind === "socket" || kind === "server") {
      const opened = { operation, asyncId, location, addressed: false };
      this.#sockets.set(asyncId, opened);
      this.#socketOf.set(subject, opened);
    }
    operation.describe(location && { name: "", target: "", location, fields: {} });
    return operation;
  }

  /** Ends the poll of an operation whose callback has returned, and the operation if that was its last. */
  afterCallback(operation: Operation): void {
    const { subject } = operation;
    if (subject === undefined) return;
    operation.endPoll();
    const kind = OPERATIONS[operation.get(OperationEntry.TYPE)]?.resource?.kind;
    if (kind === "socket" || kind === "server") return;
    if (kind !== "timer" || (subject as Timer)._destroyed !== false) operation.end();
  }

  /** Node does not say when a timer is cleared or a handle closes, so this looks. */
  sweep(): void {
    this.#sweepTimers();
    for (const socket of this.#sockets.values()) {
      const { operation, location } = socket;
      if (!isOpen(operation.subject as object)) {
        operation.end();
        this.#sockets.delete(socket.asyncId);
      } else if (!socket.addressed) {
        const fields = addressesOf(operation.subject as object);
        socket.addressed = fields !== undefined;
        if (fields) operation.describe({ name: "", target: "", location, fields });
      }
    }
  }

  #start(subject: object, type: number, task: number, resource: number | undefined): Operation | undefined {
    const at = this.#feed.operations.claim();
    if (at < 0) {
      countDropped(this.#feed.gauges, resource === undefined);
      return undefined;
    }
    const operation = new Operation(this.#feed, at, ++this.#lastId, subject);
    operation.set(Entry.CREATED, now());
    operation.set(Entry.TASK, task);
    operation.set(OperationEntry.TYPE, type);
    operation.set(OperationEntry.RESOURCE, resource ?? operation.id);
    return operation;
  }

  #watchTimer(operation: Operation, timer: Timer): void {
    // A timer that was over may be started again before a sweep has noticed, as a connection's is for each request.
    this.#timerOf.get(timer)?.end();
    this.#timerOf.set(timer, operation);
    if (timer._repeat) operation.set(OperationEntry.TYPE, INTERVAL);
    operation.set(OperationEntry.DELAY, timer._idleTimeout ?? 0);
    // Only Node's own timers, such as a socket's time-out, are born without a reference.
    if (timer.hasRef?.() === false) operation.set(OperationEntry.INTERNAL, 1);
    if (this.#timers.length >= this.#sweepAt) this.#sweepTimers();
    this.#timers.push(operation);
  }

  #sweepTimers(): void {
    this.#timers = this.#timers.filter((operation) => {
      if ((operation.subject as Timer | undefined)?._destroyed) operation.end();
      return operation.subject !== undefined;
    });
    this.#sweepAt = Math.max(MIN_SWEEP, this.#timers.length * 2);
  }
}
