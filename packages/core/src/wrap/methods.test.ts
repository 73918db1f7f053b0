// biome-ignore-all lint/suspicious/noThenProperty: thenables are what is tested
import { expect, test } from "vitest";
import { record } from "../fixtures/recorder.ts";
import { currentSpan, tracer } from "../index.ts";

const log = tracer("app");
const here = () => currentSpan()?.metadata.name;
const shape = (object) =>
  Reflect.ownKeys(object).map((key) => [key, Object.getOwnPropertyDescriptor(object, key)]);

/** New classes of thenables, which resolve to their label and the span that they ran in. */
function classes() {
  class Base {
    label = "query";
    then(resolve) {
      resolve([this.label, here()]);
    }
  }
  return { Base, Derived: class extends Base {} };
}

test.each(["Base", "Derived"])(
  "a pending thenable of class %s is untouched, and so are its classes once it has started",
  async (name) => {
    record();
    const all = classes();
    const query = new all[name]();
    const shapes = () => [query, all.Base.prototype, all.Derived.prototype].map(shape);
    const before = shapes();
    log.inSpan("outer", () => log.inSpan("inner", () => query));
    expect(shape(query)).toStrictEqual(before[0]);
    expect(Object.getPrototypeOf(query)).toBe(all[name].prototype);
    expect(await query).toEqual(["query", "inner"]);
    expect(shapes()).toStrictEqual(before);
  },
);

test("each thenable of a class runs in its own span, and one that no span returned runs in none", async () => {
  record();
  const { Base } = classes();
  const [a, b] = ["a", "b"].map((name) => log.inSpan(name, () => Object.freeze(new Base())));
  expect([await new Base(), await b, await a].map(([, span]) => span)).toEqual([undefined, "b", "a"]);
});

test("a thenable's own then, copied while it is pending, answers for the copy and not for the span", async () => {
  const { spans } = record();
  const query = { label: "query", then: classes().Base.prototype.then };
  const before = shape(query);
  log.inSpan("q", () => query);
  expect(Reflect.ownKeys(query)).toEqual(["label", "then"]);
  expect([await { ...query, label: "copy" }, spans[0].ended]).toEqual([["copy", undefined], false]);
  expect([await query, spans[0].ended]).toEqual([["query", "q"], true]);
  expect(shape(query)).toStrictEqual(before);
});

test("a method that is replaced while a thenable is pending takes effect, and stays", async () => {
  record();
  const { Base, Derived } = classes();
  const [base, derived] = [Base, Derived].map((Class) => log.inSpan("q", () => new Class()));
  const { then } = Base.prototype;
  function spy(resolve) {
    then.call(this, () => resolve("spied"));
  }
  Base.prototype.then = spy;
  expect([await base, await derived, Base.prototype.then]).toEqual(["spied", "spied", spy]);
});

test("a proxy that binds a thenable's methods closes its span at once, and leaves the class as it was", async () => {
  const { spans } = record();
  const { Base } = classes();
  const before = shape(Base.prototype);
  const proxy = new Proxy(new Base(), { get: (query, key) => query[key].bind(query) });
  log.inSpan("q", () => proxy);
  expect([spans[0].ended, shape(Base.prototype)]).toStrictEqual([true, before]);
  expect(await proxy).toEqual(["query", undefined]);
});

test.each([
  [
    "a generator",
    function* () {
      yield here();
    },
  ],
  [
    "an async generator",
    async function* () {
      yield here();
    },
  ],
])("%s is untouched while it runs, and so is its function once it has finished", async (_, rows) => {
  record();
  const generator = rows();
  const before = [generator, rows.prototype].map(shape);
  expect(log.instrument(() => generator, { name: "rows" })()).toBe(generator);
  expect([(await rows().next()).value, (await generator.next()).value]).toEqual([undefined, "rows"]);
  expect([shape(generator), Object.getPrototypeOf(generator) === rows.prototype]).toEqual([[], true]);
  await generator.next();
  expect([generator, rows.prototype].map(shape)).toStrictEqual(before);
});
