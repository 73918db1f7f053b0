import { AsyncLocalStorage } from "node:async_hooks";
import { channel, tracingChannel } from "node:diagnostics_channel";
import { EventEmitter, once } from "node:events";
import { Readable, Writable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { currentSpan, Level, setGlobalDefault, tracer } from "@trace/core";
import { expect, onTestFinished, test } from "vitest";
import { applyInstrumentations } from "../apply.ts";
import { Recorder } from "../contract/recorder.ts";
import { safeError } from "../database/safe-error.ts";

const WORK = () => ({ name: "work" });

/** Patches `library`, and gives what is logged from now on. */
function apply(library, patch, options) {
  const logged = new Recorder(Level.TRACE);
  setGlobalDefault(logged);
  const undo = applyInstrumentations([{ name: "lib", esm: false, patch }], {
    modules: { lib: library },
    ...options,
  });
  onTestFinished(undo);
  return Object.assign(logged, { undo, messages: () => logged.events.map(({ message }) => message) });
}

/** Traces a library whose one method is `call`. */
function traced(call, describe = WORK, options = undefined) {
  const library = { call };
  return [library, apply(library, (_, kit) => kit.trace(library, "call", describe, options))];
}

test("a plain result and a thrown error end the span at once, and reach the program", () => {
  const error = new RangeError("no");
  const [library, logged] = traced((fails) => {
    if (fails) throw error;
    return currentSpan().metadata.name;
  });
  expect(library.call()).toBe("work");
  expect(() => library.call(true)).toThrow(error);
  expect([logged.messages(), [...logged.spans.values()]]).toEqual([
    ["work completed", "work failed"],
    [1, 1],
  ]);
});

test("a promise that the library may hold, or that has properties, keeps its identity", async () => {
  const shared = Promise.resolve(1);
  const cancellable = Object.assign(Promise.resolve(2), { cancel() {} });
  expect(traced(() => shared)[0].call()).toBe(shared);
  await shared;
  const [library, logged] = traced(() => cancellable, WORK, { freshPromise: true });
  expect(library.call()).toBe(cancellable);
  await cancellable;
  expect([logged.messages(), Object.keys(cancellable)]).toEqual([["work completed"], ["cancel"]]);
});

test("a callback that is called twice ends the span once, and a retry with it is the same operation", () => {
  const [library, logged] = traced(function call(tries, callback) {
    if (tries > 0) return this.call(tries - 1, callback);
    callback(new Error("late"));
    callback(null, 1);
  });
  const results = [];
  library.call(2, (_, result) => results.push(result));
  expect([results, logged.messages()]).toEqual([[undefined, 1], ["work failed"]]);
});

test("a class is not taken for a callback", () => {
  class Reply {}
  expect(traced((Type) => Type)[0].call(Reply)).toBe(Reply);
});

test("a function that an async method queues is no callback, and runs in its own call's span", async () => {
  const queue = [];
  const [library, logged] = traced(async (task) => queue.push(task));
  for (const name of ["first", "second"])
    await tracer("app").inSpan(name, () => library.call(() => currentSpan().parent.metadata.name));
  expect([queue.map((task) => task("no error")), logged.messages()]).toEqual([
    ["first", "second"],
    ["work completed", "work completed"],
  ]);
});

test("the error of work that is no query is logged without its message, and is left as it is for the request", () => {
  const error = new Error("no stock for ada");
  const [library, logged] = traced((callback) => callback(error));
  library.call(() => {});
  expect(logged.events[0].fields.error.message).not.toContain("ada");
  expect(safeError(error)).toBe(error);
});

test("a stream that the program destroys is aborted, and a writable one ends when it finishes", async () => {
  const [library, logged] = traced((stream) => stream);
  await once(library.call(new Readable()).destroy(), "close");
  await once(library.call(new Writable({ write: (_chunk, _encoding, done) => done() })).end("a"), "close");
  expect(logged.messages()).toEqual(["work aborted", "work completed"]);
});

test("an emitter's error with no listener is still thrown, and its keys are as they were", () => {
  const [library, logged] = traced(() => new EventEmitter());
  const emitter = library.call();
  expect(() => emitter.emit("error", new Error("unheard"))).toThrow("unheard");
  expect([logged.messages(), Object.keys(emitter)]).toEqual([
    ["work failed"],
    Object.keys(new EventEmitter()),
  ]);
});

test("an emitter that is used again belongs to its latest caller", () => {
  const emitter = new EventEmitter();
  const [library] = traced(() => emitter);
  const names = [];
  emitter.on("end", () => names.push(currentSpan().metadata.name));
  for (const name of ["first", "second"]) {
    tracer("app").inSpan(name, () => library.call());
    emitter.emit("end");
  }
  expect(names).toEqual(["first", "second"]);
});

test("work fails when its connection closes, however many wait on it", async () => {
  const connection = new EventEmitter();
  const [library, logged] = traced(
    () => {},
    () => ({ name: "work", connection }),
  );
  for (let n = 0; n < 20; n++) library.call(() => {});
  connection.emit("close");
  await setImmediate();
  expect([logged.messages(), connection.listenerCount("close")]).toEqual([
    new Array(20).fill("work failed"),
    1,
  ]);
});

test("slow work is a warning, unless it is meant to wait", () => {
  const library = { call() {} };
  const logged = apply(
    library,
    (_, kit) => kit.trace(library, "call", ([slowMs]) => ({ name: "work", slowMs })),
    { slowMs: 0 },
  );
  library.call();
  library.call(Infinity);
  expect(logged.messages()).toEqual(["slow work", "work completed"]);
});

test("a detached method runs in no span and its callback in the caller's, and the program's own storage is left alone", () => {
  const own = new AsyncLocalStorage();
  const where = () => [currentSpan()?.metadata.name, own.getStore()];
  const library = { connect: (callback) => [where(), own.run("library's", callback)] };
  apply(library, (_, kit) => kit.detach(library, "connect"));
  expect(own.run("program's", () => tracer("app").inSpan("request", () => library.connect(where)))).toEqual([
    [undefined, "program's"],
    ["request", "library's"],
  ]);
});

const mistake = () => {
  throw new Error("oops");
};

test.for([
  ["describe throws", (kit, library) => kit.trace(library, "call", mistake), "oops"],
  [
    "describe is async",
    (kit, library) => kit.trace(library, "call", async () => mistake()),
    "do not make it async",
  ],
  ["describe gives no name", (kit, library) => kit.trace(library, "call", () => "GET"), "has no name"],
  ["around throws first", (kit, library) => kit.patch(library, "call", mistake), "oops"],
  [
    "around throws last",
    (kit, library) => kit.patch(library, "call", (call, self, args) => mistake(call.apply(self, args))),
    "oops",
  ],
  ["around skips the call", (kit, library) => kit.patch(library, "call", () => 0), "did not call the method"],
  [
    "around drops the result",
    (kit, library) => kit.patch(library, "call", (call, self, args) => void call.apply(self, args)),
    "dropped",
  ],
  ["around is async", (kit, library) => kit.patch(library, "call", async () => {}), "do not make it async"],
  ["a channel's listener throws", (kit) => kit.subscribe("kit test", mistake), "oops"],
  [
    "a method's name is misspelt",
    (kit, library) => kit.trace(library, "cal", WORK),
    "failed in cal: there is no such method",
  ],
  ["patch throws", mistake, "oops"],
  ["patch is given no object", (kit) => kit.trace(undefined, "call", WORK), "failed in patch"],
])("when %s, that is reported once and the program's calls are as they were", ([, patch, message]) => {
  let calls = 0;
  const library = {
    call(fails) {
      calls++;
      channel("kit test").publish({});
      if (fails) throw new RangeError("the library's");
      return calls;
    },
  };
  const logged = apply(library, (_, kit) => patch(kit, library));
  expect([library.call(), library.call()]).toEqual([1, 2]);
  expect(() => library.call(true)).toThrow("the library's");
  expect([calls, logged.mistakes.map(String)]).toEqual([3, [expect.stringContaining(message)]]);
});

test("a mistake in errorIn or describeError is reported once, and the work still ends", () => {
  const [library, logged] = traced(
    (callback) => callback(library.error, 1),
    () => ({ name: "work", errorIn: mistake, describeError: mistake }),
  );
  for (library.error of [null, null, new Error("a"), new Error("b")]) library.call(() => {});
  expect([logged.messages(), logged.mistakes.length]).toEqual([
    ["work completed", "work completed", "work failed", "work failed"],
    2,
  ]);
});

test("work that is revised ends with its new description, unless it has ended", () => {
  let operation;
  const logged = apply({}, (_, kit) => {
    operation = kit.start({ name: "work", fields: { text: "draft" } });
  });
  operation.revise({ name: "work", fields: { text: "final" }, messages: { completed: "sent" } });
  operation.complete();
  operation.revise({ name: "work", fields: { text: "late" } });
  expect([logged.messages(), operation.span.fields]).toEqual([["sent"], { text: "final" }]);
});

test("undoing restores each method, and calls what patch returned", () => {
  const call = () => {};
  const library = { call };
  let isUndone = false;
  const { undo } = apply(library, (_, kit) => {
    kit.detach(library, "call");
    kit.trace(library, "call", WORK);
    return () => {
      isUndone = true;
    };
  });
  undo();
  expect([library.call, isUndone]).toEqual([call, true]);
});

test.for([
  [{ patch() {} }, "an instrumentation's name is undefined; give the name of the package to trace"],
  [{ name: "a" }, "the instrumentation of a: patch is undefined; give a function"],
  [{ name: "a", versions: "^2", patch() {} }, 'versions is "^2"; give a range such as ">=2" or ">=2.1 <4"'],
  [{ name: "a", otherNames: "b", patch() {} }, 'otherNames is "b"; give a list of names of packages'],
  [{ name: "a", file: "x.js", patch() {} }, 'unknown option "file"; did you mean "files"?'],
  [null, "an instrumentation is null; give an object with name and patch"],
])("%j is refused at set-up", ([instrumentation, message]) => {
  expect(() => applyInstrumentations([instrumentation])).toThrow(message);
});

test("the work behind a tracing channel runs in the span that is chosen for it, until that is undone", async () => {
  const logged = apply({}, (_, kit) =>
    kit.enter("tracing:kit:start", ({ name }) =>
      name === "bad" ? mistake() : name && kit.start({ name }).span,
    ),
  );
  const spanIn = (name) =>
    tracer("app").inSpan("outer", () =>
      tracingChannel("kit").tracePromise(() => setImmediate().then(() => currentSpan().metadata.name), {
        name,
      }),
    );
  expect([await spanIn("work"), await spanIn(undefined), await spanIn("bad")]).toEqual([
    "work",
    "outer",
    "outer",
  ]);
  expect(logged.mistakes).toHaveLength(1);
  logged.undo();
  expect(await spanIn("work")).toBe("outer");
});

test("a failure is logged at the level that the work asks for", () => {
  const [library, logged] = traced(mistake, () => ({ name: "work", failureLevel: "error" }));
  expect(library.call).toThrow("oops");
  expect(logged.events.map(({ metadata }) => metadata.level)).toEqual([Level.ERROR]);
});
