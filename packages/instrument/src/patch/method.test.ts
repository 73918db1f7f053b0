import { callerOf, withDefault } from "@trace/core";
import { describe, expect, test } from "vitest";
import { patchMethod } from "./method.ts";

const greeter = () => ({
  greeting: "hello",
  greet(name) {
    return `${this.greeting} ${name}`;
  },
});

/** Patches `greet` so that its result shows each wrapper that the call went through. */
const mark = (object, label) =>
  patchMethod(object, "greet", (greet, self, args) => `${label}(${greet.apply(self, args)})`);

const propertyOf = (object) => Object.getOwnPropertyDescriptor(object, "greet");

/** The messages of the errors that `work` reports. */
function reportsOf(work) {
  const messages = [];
  withDefault({ onError: (error) => messages.push(error.message) }, work);
  return messages;
}

describe("an object's own method", () => {
  test("gets its receiver and arguments, and looks as it did", () => {
    const object = greeter();
    object.greet.extra = 1;
    mark(object, "a");
    expect(object.greet.call({ greeting: "hi" }, "Ann")).toBe("a(hi Ann)");
    expect([object.greet.name, object.greet.length, object.greet.extra]).toEqual(["greet", 1, 1]);
  });

  test.for([
    { writable: true, enumerable: true, configurable: true },
    { writable: false, enumerable: false, configurable: true },
    { writable: true, enumerable: true, configurable: false },
  ])("keeps the attributes %j, and is restored", (attributes) => {
    const object = Object.defineProperty(greeter(), "greet", attributes);
    const before = propertyOf(object);
    const undo = mark(object, "a");
    expect(object.greet("Ann")).toBe("a(hello Ann)");
    expect(propertyOf(object)).toMatchObject(attributes);
    undo();
    expect(propertyOf(object)).toEqual(before);
  });

  test("is left alone if it is missing", () => {
    const object = {};
    expect(reportsOf(() => mark(object, "a")())).toEqual([]);
    expect(Reflect.ownKeys(object)).toEqual([]);
  });

  test("can tell where the program called it", () => {
    const object = greeter();
    patchMethod(object, "greet", (_greet, _self, _args, callee) => callerOf(callee));
    expect(object.greet().file).toMatch(/method\.test\.ts$/);
  });
});

describe("an inherited method", () => {
  test("is patched for that object alone, with no new key, and is inherited again afterwards", () => {
    const parent = greeter();
    const object = Object.create(parent);
    const undo = mark(object, "a");
    expect([object.greet("Ann"), parent.greet("Ann")]).toEqual(["a(hello Ann)", "hello Ann"]);
    expect(Object.keys(object)).toEqual([]);
    undo();
    expect(Reflect.ownKeys(object)).toEqual([]);
  });

  test("follows a later change of the prototype's", () => {
    const parent = greeter();
    const object = Object.create(parent);
    mark(object, "a");
    parent.greet = () => "bye";
    expect(object.greet()).toBe("a(bye)");
  });
});

describe("undoing", () => {
  test.for(["abc", "acb", "bac", "bca", "cab", "cba"])("in the order %s leaves no trace", (order) => {
    const object = greeter();
    const before = propertyOf(object);
    const undos = new Map([..."abc"].map((label) => [label, mark(object, label)]));
    for (const label of order) {
      undos.get(label)();
      undos.delete(label);
      const expected = [...undos.keys()].reduce((inner, left) => `${left}(${inner})`, "hello Ann");
      expect(object.greet("Ann")).toBe(expected);
    }
    expect(propertyOf(object)).toEqual(before);
  });

  test("a second time leaves a newer patch alone", () => {
    const object = greeter();
    const undo = mark(object, "a");
    undo();
    mark(object, "b");
    undo();
    expect(object.greet("Ann")).toBe("b(hello Ann)");
  });

  test("keeps what the program has assigned since, and a copy of ours only passes calls on", () => {
    const object = greeter();
    const undo = mark(object, "a");
    const ours = object.greet;
    object.greet = (name) => `theirs(${ours.call(object, name)})`;
    undo();
    expect(object.greet("Ann")).toBe("theirs(hello Ann)");
  });
});

describe("beside a wrapper in shimmer's style", () => {
  /** As OpenTelemetry does: it first removes any wrapper of this style that it finds. */
  function shim(object, label) {
    if (object.greet.__wrapped) object.greet.__unwrap();
    const original = object.greet;
    function wrapper(...args) {
      return `${label}(${original.apply(this, args)})`;
    }
    function __unwrap() {
      if (object.greet === wrapper) object.greet = original;
    }
    object.greet = Object.assign(wrapper, { __wrapped: true, __original: original, __unwrap });
  }

  test("one that came first can be removed, and ours stays until it is undone", () => {
    const object = greeter();
    const before = propertyOf(object);
    shim(object, "s");
    const undos = [mark(object, "a"), mark(object, "b")];
    expect(object.greet("Ann")).toBe("b(a(s(hello Ann)))");
    object.greet.__unwrap();
    expect(object.greet("Ann")).toBe("b(a(hello Ann))");
    for (const undo of undos) undo();
    expect(propertyOf(object)).toEqual(before);
  });

  test("one that came first can be wrapped again, and each runs once", () => {
    const object = greeter();
    shim(object, "s");
    mark(object, "a");
    shim(object, "t");
    expect(object.greet("Ann")).toBe("t(a(hello Ann))");
  });

  test("one that came first is still there after ours is undone", () => {
    const object = greeter();
    shim(object, "s");
    const theirs = object.greet;
    mark(object, "a")();
    expect(object.greet).toBe(theirs);
  });

  test("one that came later can be removed before or after ours", () => {
    const [first, second] = [greeter(), greeter()];
    const [, undo] = [first, second].map((object) => mark(object, "a"));
    for (const object of [first, second]) shim(object, "s");
    first.greet.__unwrap();
    expect(first.greet("Ann")).toBe("a(hello Ann)");
    undo();
    expect(second.greet("Ann")).toBe("s(hello Ann)");
    second.greet.__unwrap();
    expect(second.greet("Ann")).toBe("hello Ann");
  });

  test("ours is not added twice when a third wrapper keeps it from stepping aside", () => {
    const object = greeter();
    shim(object, "s");
    mark(object, "a");
    object.greet = new Proxy(object.greet, {});
    object.greet.__unwrap();
    expect(object.greet("Ann")).toBe("a(s(hello Ann))");
  });
});

describe("a frozen object", () => {
  test.for([
    ["own", () => greeter()],
    ["inherited", () => Object.create(greeter())],
  ])("keeps its %s method, and that is reported", ([, make]) => {
    const object = Object.freeze(make());
    expect(reportsOf(() => void mark(object, "a"))).toEqual([
      "cannot patch the method greet, so its calls are not traced",
    ]);
    expect(object.greet("Ann")).toBe("hello Ann");
  });

  test("behaves as before once a patch from before the freeze is undone", () => {
    const object = greeter();
    const undo = mark(object, "a");
    Object.freeze(object);
    undo();
    expect(object.greet("Ann")).toBe("hello Ann");
  });
});

describe("a method behind a getter", () => {
  function withAccessor() {
    let { greet } = greeter();
    return {
      greeting: "hello",
      get greet() {
        return greet;
      },
      set greet(value) {
        greet = value;
      },
    };
  }

  test("is patched, and the accessor is restored", () => {
    const object = withAccessor();
    const before = propertyOf(object);
    const undo = mark(object, "a");
    expect(object.greet("Ann")).toBe("a(hello Ann)");
    undo();
    expect(propertyOf(object)).toEqual(before);
  });

  test("can still be assigned through its setter, and the new value outlasts the patch", () => {
    const object = withAccessor();
    const undo = mark(object, "a");
    const ours = object.greet;
    object.greet = (name) => `theirs(${ours.call(object, name)})`;
    expect(object.greet("Ann")).toBe("theirs(a(hello Ann))");
    undo();
    expect(object.greet("Ann")).toBe("theirs(hello Ann)");
  });

  test("is reported if the getter throws, or cannot be replaced", () => {
    const fixed = Object.defineProperty({}, "greet", { get: () => String });
    const throwing = Object.defineProperty({}, "greet", { get: () => null.greet, configurable: true });
    for (const object of [fixed, throwing]) expect(reportsOf(() => void mark(object, "a"))).toHaveLength(1);
  });
});
