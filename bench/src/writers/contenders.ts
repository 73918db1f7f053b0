import { once } from "node:events";
import { file, nonBlocking } from "@trace/appender";
import { tracer } from "@trace/core";
import { fmtLayer, json, type Writer } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import pino from "pino";

/** One logger, set up to write JSON to a file. */
export interface Contender {
  log(id: number): void;
  /** Starts to write out what is held back. The harness watches the file to see when that is done. */
  flush(): void;
}

const MESSAGE = "order placed";

async function ours(writer: Writer): Promise<Contender> {
  registry()
    .with(fmtLayer({ format: json(), writer }))
    .init();
  const log = tracer("shop");
  await writer.flush?.();
  return {
    log: (id) => log.info(MESSAGE, { id, path: "/api/orders", ok: true }),
    flush: () => void writer.flush?.(),
  };
}

function theirs(stream: pino.DestinationStream): Contender {
  const log = pino({ base: null }, stream);
  return { log: (id) => log.info({ id, path: "/api/orders", ok: true }, MESSAGE), flush: () => log.flush() };
}

async function whenReady(stream: NodeJS.EventEmitter & pino.DestinationStream): Promise<Contender> {
  await once(stream, "ready");
  return theirs(stream);
}

/** Each by the code that makes it. 16,000 is close to the most that pino's destination will batch. */
export const CONTENDERS = {
  "file()": (path) => ours(file(path)),
  "file({ buffered })": (path) => ours(file(path, { buffered: true })),
  "nonBlocking(file())": (path) => ours(nonBlocking(file(path))),
  "nonBlocking(file({ buffered }))": (path) => ours(nonBlocking(file(path, { buffered: true }))),
  "pino.destination({ sync })": async (dest) => theirs(pino.destination({ dest, sync: true })),
  "pino.destination({ sync, minLength })": async (dest) =>
    theirs(pino.destination({ dest, sync: true, minLength: 16_000 })),
  "pino.destination({ minLength })": (dest) =>
    whenReady(pino.destination({ dest, sync: false, minLength: 16_000 })),
  "pino.transport()": (destination) =>
    whenReady(pino.transport({ target: "pino/file", options: { destination } })),
} satisfies Record<string, (path: string) => Promise<Contender>>;

export type ContenderName = keyof typeof CONTENDERS;
