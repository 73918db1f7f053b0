import { Worker } from "node:worker_threads";
import { type Address, formatAddress } from "@trace/console-api";
import { reportError } from "@trace/core";
import type { Feed } from "./feed/feed.ts";
import { Link } from "./feed/link.ts";
import { ours } from "./instrument/ours.ts";
import type { AggregatorSettings } from "./options.ts";
import { permissionFlags } from "./permissions.ts";
import type { WorkerNews } from "./sharing/workers.ts";

/** What the server's thread starts with. */
export interface ThreadData {
  readonly feed: Feed;
  readonly address: Address;
  readonly settings: AggregatorSettings;
  /** Where the program's workers send their `WorkerNews`. */
  readonly workersChannel: string;
}

/** The thread that aggregates and serves. It keeps the process alive only while somebody awaits it. */
export class ServerThread {
  readonly #worker: Worker | undefined;
  readonly #bound: Promise<string | undefined>;

  /** If the thread fails, at any time, that is one warning and a call of `onFailure`. */
  constructor(data: ThreadData, onFailure: () => void) {
    const fail = (error: unknown): void => {
      onFailure();
      warn(data.address, error);
    };
    const worker = startWorker(data, fail);
    this.#worker = worker;
    this.#bound = new Promise((resolve) => {
      if (worker === undefined) resolve(undefined);
      worker?.once("message", resolve).once("error", fail);
      worker?.once("exit", () => resolve(undefined));
    });
    worker?.unref();
    // A channel keeps nothing for those who open it later, so until the thread has, the news is passed on to it.
    const relay = ours(
      () => new Link<never, WorkerNews>(data.workersChannel, (news) => worker?.postMessage(news)),
    );
    void this.#bound.then(() => relay.close());
  }

  async listening(): Promise<string | undefined> {
    this.#worker?.ref();
    const address = await this.#bound;
    this.#worker?.unref();
    return address;
  }

  /** Calls `listener` once the server listens, without keeping the process alive for it. */
  onListening(listener: (address: string) => void): void {
    void this.#bound.then((address) => address && listener(address));
  }

  async close(): Promise<void> {
    this.#worker?.ref();
    await this.#worker?.terminate();
  }
}

function startWorker(workerData: ThreadData, fail: (error: unknown) => void): Worker | undefined {
  try {
    // The path holds from src/ and from dist/.
    const program = new URL("../dist/worker.js", import.meta.url);
    // The program's preloads and loaders stay out: they may need the main thread, which may be stuck.
    const env = { ...process.env, NODE_OPTIONS: "" };
    // Its restrictions come along. The process has printed Node's warnings about them already.
    const execArgv = process.permission
      ? ["--no-warnings", ...permissionFlags(process.execArgv, process.env.NODE_OPTIONS)]
      : [];
    // Left alone, Node 24 keeps growing this thread's young generation through millions of tasks.
    const resourceLimits = { maxYoungGenerationSizeMb: 12 };
    return ours(
      () => new Worker(program, { workerData, env, resourceLimits, execArgv, name: "trace console" }),
    );
  } catch (error) {
    fail(error);
    return undefined;
  }
}

function warn(address: Address, cause: unknown): void {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const place = formatAddress(address);
  const message = reason.includes("EADDRINUSE")
    ? `the debugger is off, because ${place} is taken; choose another address with TRACE_CONSOLE_ADDRESS`
    : `the debugger at ${place} is off: ${reason}`;
  // Our own stack would only bury the message.
  reportError(Object.assign(new Error(message, { cause }), { stack: message }));
}
