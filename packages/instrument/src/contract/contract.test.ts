import { tracer } from "@trace/core";
import { describe, expect, test } from "vitest";
import { applyInstrumentations } from "../apply.ts";
import { query } from "../database/queries.ts";
import { Store } from "../fixtures/store.ts";
import { contract } from "./contract.ts";

const ways = (prefix) => ({
  promise: (store, { mark, secret }) => store.get(prefix + mark, secret),
  callback: (store, { mark, secret, seen }) =>
    new Promise((resolve) => store.get(prefix + mark, secret, (...results) => resolve(seen(...results)))),
  stream: (store, { mark, secret, seen }) =>
    new Promise((resolve) =>
      store
        .stream(prefix + mark, secret)
        .on("data", seen)
        .on("error", seen)
        .on("close", resolve),
    ),
  async iterator(store, { mark, secret, seen }) {
    for await (const row of store.rows(prefix + mark, secret)) seen(row);
  },
  "lazy thenable": (store, { mark, secret, seen }) =>
    new Promise((resolve) => {
      store.build(`unused ${mark}`, secret);
      const done = (outcome) => resolve(seen(outcome));
      store.build(prefix + mark, secret).then(done, done);
    }),
  forgotten: (store, { mark, secret }) => {
    store.get(prefix + mark, secret);
    return store.get(mark, secret);
  },
});

const testsOf = (patch) =>
  contract({
    trace: () =>
      applyInstrumentations([{ name: "store", esm: false, patch }], { modules: { store: Store.prototype } }),
    connect: () => new Store(),
    close: (store) => store.close(),
    calls: ways(""),
    failures: ways("bad "),
  });

const byKey = ([key]) => query(`GET ${key}`);

describe("a library that is traced with the kit", () => {
  const tests = testsOf((store, kit) => {
    kit.trace(store, "get", byKey, { freshPromise: true });
    kit.trace(store, "stream", byKey);
    kit.trace(store, "rows", byKey);
    kit.trace(store, "build", byKey, { lazy: true });
  });
  for (const { name, run } of tests) test(name, run);
});

const byHand = (around) => (store, kit) =>
  kit.patch(store, "get", (get, self, args) => around(() => get.apply(self, args), args));

test.for([
  ["traces nothing", "call keeps the contract: promise", () => {}, /req0x has no span/],
  [
    "shows a value",
    "call keeps the contract: promise",
    (store, kit) => kit.trace(store, "get", (args) => query(args.join(" "))),
    /shows the secret/,
  ],
  [
    "hides a forgotten rejection",
    "failure keeps the contract: forgotten",
    (store, kit) => kit.trace(store, "get", byKey),
    /process saw \[\] when traced, and .*unhandledRejection/,
  ],
  [
    "leaves callbacks where they are",
    "call keeps the contract: callback",
    byHand((call) => tracer("store").inSpan("get", call)),
    /a callback of req\d+x ran in req0x/,
  ],
  [
    "never ends its span",
    "call keeps the contract: promise",
    byHand((call) => tracer("store").span("get").run(call)),
    /closed 0 times/,
  ],
  [
    "logs no failure",
    "failure keeps the contract: promise",
    byHand((call) => tracer("store").inSpan("get", call)),
    /0 warnings, not 1/,
  ],
  [
    "changes a result",
    "call keeps the contract: promise",
    byHand((call) => call().then(() => "other")),
    /'other'.* when traced/,
  ],
  ["throws", "call keeps the contract: promise", byHand((call) => call().missing()), /tracing reported/],
])("an instrumentation that %s breaks the contract", async ([, name, patch, message]) => {
  await expect(
    testsOf(patch)
      .find((one) => one.name.endsWith(name))
      .run(),
  ).rejects.toThrow(message);
});

test("a subject with no failures is refused", () => {
  const nothing = () => {};
  expect(() => contract({ trace: nothing, connect: nothing, close: nothing, calls: { nothing } })).toThrow(
    "contract: failures is undefined; give an object with one or more functions",
  );
});
