import { inspect } from "node:util";
import { spanTrace, tracer } from "@trace/core";
import { capture } from "@trace/mock";
import { expect, test } from "vitest";
import { markSensitive, maskedError } from "./masked-error.ts";
import { safeError } from "./safe-error.ts";

const log = tracer("test");
const everything = (value) => inspect(value, { depth: 99, showHidden: true, maxStringLength: null });

/** An error as a driver that we do not know might make it. */
class VaultError extends Error {
  code = "23505";
  table = "users";
  row = ["hunter2"];
}

function failedQuery(message = "Schlüssel »hunter2« existiert bereits") {
  const error = new VaultError(message);
  maskedError(error, "insert into users values (?)");
  return error;
}

test("a failed query's error keeps its class, codes and names, and gets a fixed description", () => {
  const error = maskedError(new VaultError("hunter2"), "");
  expect([error.stack, { ...error }]).toEqual([
    "VaultError: unique violation",
    { code: "23505", table: "users" },
  ]);
});

test.each([
  [{ code: "22P99" }, "invalid data"],
  [{ code: "ECONNREFUSED" }, "connection refused"],
  [
    { message: "hunter2: timeout exceeded when trying to connect" },
    "timeout exceeded when trying to connect",
  ],
  [{ code: "42703", message: 'column "emial" hunter2 does not exist' }, "undefined column: emial"],
  [{ code: "hunter2", message: "hunter2" }, "[message left out, as it may quote a value]"],
  ["hunter2", "[message left out, as it may quote a value]"],
  [undefined, "[message left out, as it may quote a value]"],
])("a query that failed with %j is described as %j", (thrown, message) => {
  const error = maskedError(thrown, "select emial from users where not banned");
  expect(error.message).toBe(message);
  expect(everything(error)).not.toContain("hunter2");
});

test("a library can still add to the stack trace of an error that has been masked", () => {
  const [masked, plain] = [failedQuery("a"), new VaultError("a")];
  for (const error of [masked, plain]) error.message = "insert - a";
  expect(masked.stack.split("\n")[0]).toBe(plain.stack.split("\n")[0]);
});

test.each([
  new TypeError('Cannot import "x" from "y"', { cause: new Error("timeout") }),
  Object.assign(new Error("connect ECONNREFUSED"), { code: "ECONNREFUSED", syscall: "connect" }),
  new AggregateError([new Error("a")]),
  { status: 500, query: "a", params: {} },
  "text",
  null,
  undefined,
])("%s is not from a database, and is given back itself", (thrown) => {
  failedQuery();
  expect(safeError(thrown)).toBe(thrown);
});

test.each(
  Object.entries({
    itself: (error) => error,
    "a cause": (cause) => new Error(`no user ${cause.row}`, { cause }),
    "another property": (error) => Object.assign(new Error("failed"), { info: { attempts: [{ error }] } }),
    "a Map": (error) => Object.assign(new Error("failed"), { byId: new Map([[1, error]]) }),
    "an AggregateError": (error) => new AggregateError([new Error("other"), error]),
    "the last of many": (error) =>
      new AggregateError([...Array.from({ length: 99 }, () => new Error()), error]),
    "a long chain": (error) => Array.from({ length: 99 }).reduce((cause) => new Error("", { cause }), error),
    "a cycle": (error) => Object.assign(error, { outer: new Error("failed", { cause: error }) }).outer,
    "a plain object": (error) => ({ status: 500, error }),
    "a copied message": (error) => new Error(`could not save: ${error.message}`),
    "a message in a property": (error) => Object.assign(new Error("failed"), { why: error.message }),
    "a copied stack": (error) => Object.assign(new Error("failed"), { stack: error.stack }),
    "a string": (error) => String(error),
  }),
)("a database error is cleaned and described when it is thrown as %s", (_, wrap) => {
  const thrown = wrap(failedQuery());
  const before = everything(thrown);
  const safe = safeError(thrown);
  expect(safe.message).toBe("unique violation");
  expect(everything(safe)).not.toContain("hunter2");
  expect(everything(thrown)).toBe(before);
});

test("errors that are left out are counted", () => {
  const safe = safeError(new AggregateError(Array.from({ length: 20 }, () => failedQuery())));
  expect([safe.name, safe.errors.length, safe.omittedErrors]).toEqual(["AggregateError", 15, 5]);
});

test.each(["", "failed"])(
  "frames are kept, but not those in a value, if the message becomes %j",
  (message) => {
    const error = failedQuery(
      `bad "Error\n    at hunter2 (a.js:1:1)\n    at hunter2 (a.js:2:1)${message && '"'}`,
    );
    const frames = error.stack.split("\n").slice(3);
    if (message) error.message = message;
    expect(safeError(error).stack.split("\n")).toEqual(["VaultError: unique violation", ...frames]);
  },
);

test("a value that throws when it is read does not make either function throw", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const error = Object.defineProperty(failedQuery(), "cause", { get: () => proxy.x });
  expect(safeError(Object.assign(error, { proxy })).message).toBe("unique violation");
  expect(safeError(proxy) === proxy).toBe(true);
  expect(maskedError(proxy, "").name).toBe("Error");
});

test("an error that failed two requests keeps the span trace of each", async () => {
  const error = failedQuery();
  const request = (name) =>
    log.inSpan("request", async () => {
      await log.inSpan(name, () => Promise.reject(error)).catch(() => {});
      return spanTrace(safeError(error)).map((span) => span.metadata.name);
    });
  await capture(async () => {
    expect(await log.inSpan("server", () => Promise.all([request("a"), request("b")]))).toEqual([
      ["server", "request", "a"],
      ["server", "request", "b"],
    ]);
  });
});

test("an error that is marked as sensitive is rebuilt, and so is one that copies its message", () => {
  const error = new RangeError("the prompt hunter2 is too long");
  markSensitive(error);
  expect(safeError(error).name).toBe("RangeError");
  expect(everything([error, new Error(`no answer: ${error.message}`)].map(safeError))).not.toContain(
    "hunter2",
  );
});

test.for(["hunter2", '{"password":hunter2,"remember":true,"name":"Ada Lovelace"}'])(
  "an error of JSON.parse does not quote %s",
  async (text) => {
    const error = await new Response(text).json().catch(safeError);
    expect(String(error)).toBe("SyntaxError: not valid JSON");
    expect(everything(error)).not.toContain("hunter2");
  },
);
