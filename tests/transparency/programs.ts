// biome-ignore-all lint/suspicious/noThenProperty: thenables are what is tested
import fc from "fast-check";

/*
 * Random programs, and an interpreter that notes all that they do. A program is a tree. Each node is evaluated to
 * a value, which may be a promise, a thenable or a generator, or it throws.
 */

const level = fc.constantFrom("error", "info", "debug", "trace");
const node = (type, parts = {}) => fc.record({ type: fc.constant(type), ...parts });

/** How a caller may deal with what it was given. */
const USES = ["await", "then", "catch", "finally", "all", "late", "twice", "forget", "refine"];

export const { program } = fc.letrec((tie) => {
  const body = tie("program");
  const steps = fc.array(fc.record({ body, use: fc.constantFrom(...USES) }), { minLength: 1, maxLength: 3 });
  const wrapped = node("wrapped", {
    how: fc.constantFrom("inSpan", "instrument", "decorator", "bind", "run"),
    level,
    logsOutcome: fc.boolean(),
    isAsync: fc.boolean(),
    body,
  });
  return {
    program: fc.oneof(
      { maxDepth: 6, depthSize: "xlarge" },
      fc.oneof(node("value"), node("throw"), node("log", { level })),
      { arbitrary: wrapped, weight: 6 },
      { arbitrary: node("async", { steps }), weight: 2 },
      node("concurrent", { steps }),
      node("generator", {
        isAsync: fc.boolean(),
        bodies: fc.array(body, { maxLength: 3 }),
      }),
      node("promise", {
        kind: fc.constantFrom("plain", "extras", "subclass", "handled"),
        fails: fc.boolean(),
      }),
      node("thenable", { kind: fc.constantFrom("bare", "unruly", "builder", "lazy"), fails: fc.boolean() }),
    ),
  };
});

/** Starts `root`, and returns the list that its effects go to. Each effect says which microtask it happened in. */
export function interpret(root, log) {
  const effects = [];
  let tick = 0;
  let lastId = 0;
  const note = (...words) => effects.push(`${tick}: ${words.join(" ")}`);
  const show = (value) => (typeof value === "object" ? (value?.message ?? "object") : String(value));
  const outcome = async (id, fails) => {
    await null;
    note(id, "works");
    if (fails) throw new Error(id);
    return id;
  };

  class Task extends Promise {
    constructor(executor) {
      super(executor);
      note("constructs a task");
    }
  }

  const PROMISES = {
    plain: outcome,
    extras: (id, fails) =>
      Object.defineProperty(outcome(id, fails), "where", {
        value() {
          note(id, "is refined");
          return this;
        },
      }),
    handled(id, fails) {
      const promise = outcome(id, fails);
      promise.catch(() => note(id, "is handled"));
      return promise;
    },
    subclass: (id, fails) => Task.resolve(outcome(id, fails)),
  };

  const THENABLES = {
    bare: (id, fails) => ({
      then(resolve, reject) {
        note(id, "then", typeof resolve, typeof reject);
        queueMicrotask(() => (fails ? reject?.(new Error(id)) : resolve?.(id)));
      },
    }),
    unruly: (id, fails) => ({
      then(resolve, reject) {
        if (fails) throw new Error(id);
        resolve?.(id);
        resolve?.("again");
        reject?.(new Error("too late"));
      },
    }),
    builder: (id, fails) =>
      new (class {
        #clauses = 0;
        where() {
          this.#clauses++;
          return this;
        }
        then(resolve, reject) {
          return outcome(`${id} with ${this.#clauses} clauses`, fails).then(resolve, reject);
        }
        catch(reject) {
          return this.then().catch(reject);
        }
        finally(callback) {
          return outcome(id, fails).finally(callback);
        }
      })(),
    lazy: (id, fails) =>
      new (class extends Promise {
        static [Symbol.species] = Promise;
        then(resolve, reject) {
          return outcome(id, fails).then(resolve, reject);
        }
      })(() => {}),
  };

  function wrapped(id, { how, level, logsOutcome, isAsync, body }) {
    let inner;
    function plainWork(...args) {
      note(id, "runs on", this?.name, "with", ...args);
      inner = evaluate(body);
      return inner;
    }
    async function asyncWork(...args) {
      return plainWork.apply(this, args);
    }
    const work = isAsync ? asyncWork : plainWork;
    const options = { level, result: logsOutcome, error: logsOutcome, fields: (first) => ({ first }) };
    const self = { name: "self" };
    const inOwnSpan = (use) => {
      const span = log.span(id, {}, { level });
      try {
        return use(span);
      } finally {
        span.end();
      }
    };
    const result = {
      inSpan: () => log.inSpan(id, {}, { level }, isAsync ? async () => plainWork() : () => plainWork()),
      instrument: () => log.instrument(work, options).call(self, 1, 2),
      decorator: () => log.instrument(options)(work, { kind: "method", name: "work" }).call(self, 1),
      bind: () => inOwnSpan((span) => span.bind(work)).call(self, 1),
      run: () => inOwnSpan((span) => span.run(() => work())),
    }[how]();
    note(id, "gives its own result:", result === inner, Object.getOwnPropertyNames(result ?? {}));
    return result;
  }

  function* generate(id, bodies) {
    try {
      for (const body of bodies) note(id, "is sent", yield evaluate(body));
    } finally {
      note(id, "cleans up");
    }
  }

  async function* generateAsync(id, bodies) {
    yield* generate(id, bodies);
  }

  /** Takes two steps of a generator, and leaves it in the way that `use` suggests. */
  async function consume(generator, use) {
    if (use === "await") for await (const item of generator) note("is yielded", show(item));
    if (use === "forget") return generator.next();
    // These are queued at once, without waiting for each other.
    const steps = [generator.next(), generator.next("in")];
    steps.push(use === "catch" ? generator.throw(new Error("thrown in")) : generator.return("left"));
    for (const { value, reason } of await Promise.allSettled(steps)) {
      note("steps to", value?.done, show(value?.value ?? reason));
    }
  }

  async function take({ body, use }) {
    const value = evaluate(body);
    if (value?.next) return consume(value, use);
    const heard = (result) => note("hears", show(result));
    if (use === "forget") return undefined;
    if (["then", "catch", "finally"].includes(use)) {
      const next = value?.[use]?.(heard);
      return log.chained ? log.chained(value, next) : next;
    }
    if (use === "all") return Promise.all([value]);
    if (use === "late") for (let wait = 0; wait < 9; wait++) await null;
    if (use === "twice") heard(await value);
    return await (use === "refine" ? (value?.where?.() ?? value) : value);
  }

  function evaluate(node) {
    const id = `${node.type} ${++lastId}`;
    note(id, "starts");
    switch (node.type) {
      case "throw":
        throw new Error(id);
      case "log":
        return log.event(node.level, id);
      case "wrapped":
        return wrapped(id, node);
      case "promise":
        return PROMISES[node.kind](id, node.fails);
      case "thenable":
        return THENABLES[node.kind](id, node.fails);
      case "generator":
        return (node.isAsync ? generateAsync : generate)(id, node.bodies);
      case "concurrent":
        return Promise.race(node.steps.map(take));
      case "async":
        return (async () => {
          for (const step of node.steps) note(id, "gets", show(await take(step)));
        })();
      default:
        return id;
    }
  }

  void (async () => {
    while (++tick < 300) await null;
  })();
  take(root).then(
    (value) => note("returns", show(value)),
    (error) => note("throws", show(error)),
  );
  return effects;
}

/** A program, and how its result is used. */
export const root = fc.record({ body: program, use: fc.constantFrom(...USES) });
