// biome-ignore-all lint/suspicious/noThenProperty: thenables are what is tested
import { setImmediate as turn } from "node:timers/promises";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { record, recorder } from "../fixtures/recorder.ts";
import { currentSpan, tracer, withDefault } from "../index.ts";

const log = tracer("app");
const here = () => currentSpan()?.metadata.name;

/** Runs on each `then`, as knex does. `catch` and `finally` go round `then`, as Prisma's do. */
class Query {
  runs = [];
  #error;

  constructor(error) {
    this.#error = error;
  }

  async #run() {
    await turn();
    this.runs.push(here());
    if (this.#error) throw this.#error;
    return "rows";
  }

  then(resolve, reject) {
    return this.#run().then(resolve, reject);
  }

  catch(reject) {
    return this.#run().catch(reject);
  }

  exec() {
    return this.#run();
  }

  finally(callback) {
    return this.#run().finally(callback);
  }
}

describe("a builder", () => {
  const WAYS = [
    ["await", async (query) => await query],
    ["then with one callback", (query) => query.then((rows) => rows)],
    ["then with none", (query) => query.then()],
    ["catch", (query) => query.catch((error) => Promise.reject(error))],
    ["exec", (query) => query.exec()],
    ["finally", (query) => query.finally(() => {})],
  ];

  test.each(WAYS)("is handed back unstarted, and %s runs it once in the span", async (_, start) => {
    const { spans } = record();
    const query = new Query();
    expect(log.inSpan("q", () => query)).toBe(query);
    await turn();
    await turn();
    expect([query.runs, spans[0].ended, Object.keys(query)]).toEqual([[], false, ["runs"]]);
    expect(await start(query)).toBe("rows");
    expect([query.runs, spans[0].ended, Reflect.ownKeys(query)]).toEqual([["q"], true, ["runs"]]);
  });

  test.each(WAYS)("fails its span through %s, and the error is logged once", async (_, start) => {
    const { spans, events } = record();
    const error = new Error("no");
    await expect(start(log.instrument(() => new Query(error), { error: true })())).rejects.toBe(error);
    expect([spans[0].failure, spans[0].ended, events.length]).toEqual([{ error }, true, 1]);
  });

  test("calls back in the caller's span, whose failure is not the builder's", async () => {
    const { spans } = record();
    const run = () =>
      log
        .inSpan("q", () => new Query())
        .then(() => {
          throw here();
        });
    await expect(log.inSpan("caller", run)).rejects.toBe("caller");
    expect(spans[1].failure).toBeUndefined();
  });

  test("runs in the innermost of the spans that returned it, which closes first", async () => {
    const { steps } = record();
    const query = new Query();
    await log.inSpan("outer", () => log.inSpan("inner", () => query));
    expect(query.runs).toEqual(["inner"]);
    expect(steps.filter((step) => step.startsWith("close"))).toEqual(["close inner", "close outer"]);
  });

  test("that is returned without end gathers only so many open spans", async () => {
    const { spans } = record();
    const query = new Query();
    for (let call = 0; call < 200; call++) log.inSpan("q", () => query);
    expect(spans.filter(({ ended }) => !ended)).toHaveLength(64);
    expect([await query, query.runs.length, spans.every(({ ended }) => ended)]).toEqual(["rows", 1, true]);
  });

  test("that withDefault returns logs to that subscriber once it is awaited", async () => {
    const scoped = recorder();
    const query = { then: (resolve) => resolve(log.info("ran")) };
    expect(withDefault(scoped, () => query)).toBe(query);
    expect(scoped.steps).toEqual([]);
    await query;
    expect(scoped.steps).toEqual(["event ran"]);
  });
});

test("a lazy subclass of Promise is not started", async () => {
  const { spans } = record();
  const started = vi.fn(here);
  class Lazy extends Promise {
    then(resolve) {
      return Promise.resolve(started()).then(resolve);
    }
  }
  const lazy = log.inSpan("q", () => new Lazy((resolve) => resolve()));
  await turn();
  expect(started).not.toHaveBeenCalled();
  expect([await lazy, spans[0].ended]).toEqual(["q", true]);
});

test("a subclass's promise closes its span when it is awaited, and we construct no other", async () => {
  const { spans } = record();
  const constructed = vi.fn();
  class Task extends Promise {
    constructor(executor) {
      super(executor);
      constructed();
    }
  }
  const task = new Task((resolve) => setImmediate(resolve, 1));
  expect([log.inSpan("s", () => task) === task, constructed.mock.calls.length]).toEqual([true, 1]);
  expect([await task, spans[0].ended]).toEqual([1, true]);
});

test("a thenable that cannot be listened to is left alone, and its span closes at once", () => {
  const { spans } = record();
  const then = vi.fn();
  const hostile = new Proxy({ then }, { getOwnPropertyDescriptor: () => JSON.parse("") });
  for (const value of [Object.freeze({ then }), Object.defineProperty({}, "then", { get: then }), hostile]) {
    expect(log.inSpan("s", () => value) === value).toBe(true);
  }
  expect([then.mock.calls, spans.map(({ ended }) => ended)]).toEqual([[], [true, true, true]]);
});

test.each([
  ["a promise", () => turn()],
  ["a promise of another realm", () => runInNewContext("Promise.resolve(later)", { later: turn() })],
  ["a frozen promise", () => Object.freeze(new Promise((resolve) => setImmediate(resolve)))],
])("%s is handed back as it is, and closes its span though nobody awaits it", async (_, make) => {
  const closed = new Promise((onClose) => record({ onClose }));
  const promise = make();
  const look = () => [
    Reflect.ownKeys(promise),
    inspect(promise).split("{")[0],
    Object.getPrototypeOf(promise),
  ];
  const before = look();
  let span;
  const result = log.inSpan("s", (opened) => {
    span = opened;
    return promise;
  });
  expect([result === promise, span.ended, look()]).toEqual([true, false, before]);
  expect(await closed).toBe(span);
});

test("a proxy of a promise is handed back, and its span closes at once", async () => {
  const { spans } = record();
  const { then } = Promise.prototype;
  const get = (promise, key) => (key === "then" ? promise.then.bind(promise) : promise[key]);
  const proxy = new Proxy(Promise.resolve(1), { get });
  const given = log.inSpan("s", () => proxy);
  expect([given === proxy, spans[0].ended, Promise.prototype.then, await given]).toEqual([
    true,
    true,
    then,
    1,
  ]);
});

test("an async function that gives a generator closes its span, and the generator is the function's own", async () => {
  const { spans } = record();
  const rows = (function* () {})();
  expect(await log.instrument(async () => rows)()).toBe(rows);
  expect(spans[0].ended).toBe(true);
});
