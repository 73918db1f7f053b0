// Runs one way of calling from many requests at once, and notes what the program saw.
import { setImmediate, setTimeout } from "node:timers/promises";
import { currentSpan, isError, type Level, tracer, withDefault } from "@trace/core";
import { REQUESTS, Recorder, requestOf, textOf } from "./recorder.ts";
import type { Subject, Way } from "./subject.ts";

export const SECRET = "s3cret_v4lue";
export const MARKS: readonly string[] = Array.from({ length: 12 }, (_, index) => `req${index}x`);

/** How long a span may stay open once the client has closed. */
const PATIENCE_MS = 2000;

export interface Trial {
  readonly logged: Recorder;
  /** What each request saw and got, by its mark, and under `process` what went unhandled. */
  readonly behaviour: Record<string, string[]>;
  /** A sentence for each callback that ran in a request other than its own. */
  readonly strays: string[];
}

/** Records what is logged at `level`, with the instrumentation on or off. */
export async function runTrial<Client>(
  subject: Subject<Client>,
  way: Way<Client>,
  level: Level,
  isTraced: boolean,
): Promise<Trial> {
  const trial: Trial = { logged: new Recorder(level), behaviour: { process: [] }, strays: [] };
  const undo = isTraced ? withDefault(trial.logged, () => subject.trace()) : undefined;
  const release = catchUnhandled((event, error) =>
    trial.behaviour.process?.push(`${event}: ${summarize(error)}`),
  );
  try {
    await withDefault(trial.logged, () => makeRequests(subject, way, trial));
    const deadline = performance.now() + PATIENCE_MS;
    while ([...trial.logged.spans.values()].includes(0) && performance.now() < deadline) await setTimeout(10);
    await setImmediate();
  } finally {
    release();
    undo?.();
  }
  trial.behaviour.process?.sort();
  return trial;
}

async function makeRequests<Client>(subject: Subject<Client>, way: Way<Client>, trial: Trial): Promise<void> {
  const inRequest = <T>(mark: string, fn: () => Promise<T>): Promise<T> =>
    tracer(REQUESTS).inSpan("request", { mark }, fn);
  function expectIn(mark: string | undefined): void {
    const actual = requestOf(currentSpan());
    if (actual !== mark)
      trial.strays.push(`a callback of ${mark ?? "a connection"} ran in ${actual ?? "no request"}`);
  }

  const [client] = await inRequest(
    "opener",
    async () => [await subject.connect(() => expectIn(undefined))] as const,
  );
  const request = async (mark: string): Promise<void> => {
    const notes: string[] = [];
    trial.behaviour[mark] = notes;
    const seen = (...values: unknown[]): void => {
      expectIn(mark);
      notes.push(summarize(values));
    };
    try {
      seen("returned", await way(client, { mark, secret: SECRET, seen }));
    } catch (error) {
      seen("threw", error);
    }
  };
  await Promise.all(MARKS.map((mark) => inRequest(mark, () => request(mark))));
  await subject.close(client);
}

/** A value as text that is the same in each run: an error has no stack trace. */
function summarize(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(summarize).join(", ")}]`;
  return isError(value) ? `${value.name} ${Reflect.get(value, "code")} ${value.message}` : textOf(value);
}

/** Takes over from the test runner what would end a program, until the returned function is called. */
function catchUnhandled(listener: (event: string, error: unknown) => void): () => void {
  const emitter: NodeJS.EventEmitter = process;
  const restorers = ["unhandledRejection", "uncaughtException"].map((event) => {
    const theirs = emitter.rawListeners(event) as (() => void)[];
    const ours = (error: unknown): void => listener(event, error);
    emitter.removeAllListeners(event).on(event, ours);
    return (): void => {
      emitter.off(event, ours);
      for (const one of theirs) emitter.on(event, one);
    };
  });
  return () => {
    for (const restore of restorers) restore();
  };
}
