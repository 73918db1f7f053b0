import fc from "fast-check";
import { expect, test } from "vitest";
import { execute, HEADER, rewrite, run } from "../fixtures/run.ts";

test.each([
  'log.debug("m", { n: seen(1) })',
  'log.debug("m " + seen(1))',
  'log.debug(`m` + seen(""), () => ({}))',
  'log.event("debug", "m", { n: seen(1) })',
  'log.event(Level.DEBUG, "m", { n: seen(1) })',
  'const child = log.child({ a: 1 }); child.debug("m", { n: seen(1) })',
  'const target = "db", parent = null; log.debug("m", { n: seen(1) }, { target, parent })',
  'log.span("s", { n: seen(1) }, { level: "debug" })',
  'log.inSpan("s", { n: seen(1) }, { level: Level.DEBUG }, () => {})',
])("the arguments of %s are evaluated once if it is enabled, and otherwise never", async (call) => {
  expect((await run(call, { filter: "info" })).evaluated).toEqual([]);
  expect((await run(call, { filter: "debug" })).evaluated).toHaveLength(1);
  expect((await run(call, { filter: "info", guards: false })).evaluated).toHaveLength(1);
});

test("only the request that a directive picks pays for its debug arguments", async () => {
  const program = `for (const user of [1, 2, 3])
    log.inSpan("req", { user }, () => log.debug("m", { plan: seen(user) }))`;
  expect((await run(program, { filter: "info,[req{user=2}]=debug" })).evaluated).toEqual([2]);
});

test.each([
  ['log.debug("m", { user: seen(1) })', "[{user}]=debug"],
  ['log.debug("m", seen({ user: 1 }))', "[{user}]=debug"],
  ['log.debug("m", { ...seen({ user: 1 }) })', "[{user}]=debug"],
  ['log.debug("m", { [seen("user")]: 1 })', "[{user}]=debug"],
  ['log.debug(seen(new Error("m")))', "[{error}]=debug"],
  ['const child = log.child({ user: 1 }); child.debug("m", { n: seen(1) })', "[{user,n}]=debug"],
  ['log.debug("m", { n: seen(1) }, { target: "db" })', "db=debug"],
  ['log.debug("m", { n: seen(1) }, { target: seen("db") })', "db=debug"],
  ['log.debug("m", { n: seen(1) }, { ...{ target: "db" } })', "db=debug"],
  ['const parent = log.span("job"); log.debug("m", { n: seen(1) }, { parent })', "[job]=debug"],
  ['log.debug("m", { n: seen(1) }, { parent: log.span("job") })', "[job]=debug"],
  ['log.debug("m", { n: seen(1) }, { name: "it" })', ({ name }) => name === "it"],
])("%s is still logged when only %s lets it through", async (call, filter) => {
  expect((await run(call, { filter })).events).toHaveLength(1);
});

test("a span that is refused for its fields does not open without them", async () => {
  const trace = await run('log.inSpan("s", { secret: seen(1) }, () => log.info("m"))', {
    filter: ({ fields }) => !fields.includes("secret"),
  });
  expect([String(trace), trace.evaluated]).toEqual(["INFO app: m", []]);
});

test("this and arguments keep their meaning", async () => {
  const program = '({ id: 7, m() { log.info("m", { id: this.id, n: arguments.length }) } }).m(0, 0)';
  expect(String(await run(program))).toBe("INFO app: m id=7 n=2");
});

test.each([{ filter: "info" }, { maxLevel: "info" }])(
  "arguments that await, yield or assign are still evaluated under %o",
  async (options) => {
    const program = `export default async () => {
      let n = 0;
      function* steps() { log.debug("m", { got: yield "step" }); }
      log.debug("m", { n: n++ });
      log.debug("m", { [(n += 10)]() {} });
      log.child({ a: await seen("child") }).debug("m");
      log.inSpan("s", { a: await seen("span") }, { level: "debug" }, () => seen("body"));
      log.debug("m", { sum: [1].map((x) => seen(x++)) });
      return [n, ...steps()];
    }`;
    const trace = await run(program, options);
    expect([trace.result, trace.evaluated, String(trace)]).toEqual([
      [11, "step"],
      ["child", "span", "body"],
      "",
    ]);
  },
);

test.each([{ filter: "info" }, { maxLevel: "info" }])(
  "a call is undefined in any position under %o",
  async (options) => {
    const call = 'log.debug("m", { n: Number(1) })';
    const program = `const before = seen
    ${call}
    if (!before) ${call}; else ${call}
    export default () => [${call}, typeof ${call}, ${call} ?? 1, ${call}?.x, ${call}!?.x, ${call} ** 2]`;
    expect((await run(program, options)).result).toEqual([
      undefined,
      "undefined",
      1,
      undefined,
      undefined,
      Number.NaN,
    ]);
  },
);

const oneOf = fc.constantFrom;
const level = oneOf("warn", "info", "debug", "trace");
const fields = oneOf(
  "undefined",
  "{ user: seen(1) }",
  "{ n: seen(1), user: undefined }",
  "{ n: 1, ...seen({ user: 2 }) }",
  "{ get user() { return 1 } }",
  "() => ({ user: 1 })",
  "seen(() => ({ user: 1 }))",
  "seen(new Error('e'))",
);
const settings = fc
  .subarray(['target: "db"', "target", "parent", "parent: null", 'name: "job"', "name", "...more"])
  .map((chosen) => chosen.join(", "));
const receiver = oneOf("log", "child", 'tracer("db")');
const { statement } = fc.letrec((tie) => ({
  statement: fc.oneof({ maxDepth: 2 }, tie("event"), tie("span")),
  event: fc
    .tuple(receiver, level, oneOf('"m"', '"m" + seen(1)', "seen(new Error('m'))"), fields, settings)
    .map(([on, at, text, given, rest]) => `${on}.${at}(${text}, ${given}${rest && `, { ${rest} }`})`),
  span: fc
    .tuple(receiver, level, oneOf('"job"', '"req"', 'seen("job")'), fields, settings, tie("statement"))
    .map(
      ([on, at, text, given, rest, body]) =>
        `${on}.inSpan(${text}, ${given}, { level: "${at}", ${rest} }, () => ${body})`,
    ),
}));
const directives = fc
  .subarray(
    [
      "info",
      "db=trace",
      "app=warn",
      "[{user}]=debug",
      "[{error}]=trace",
      "[job]=debug",
      "[req{user=1}]=trace",
      "[{n}]=off",
    ],
    { minLength: 1 },
  )
  .map(String);
const PRELUDE = `const child = log.child({ n: 0 }), parent = log.span("job"), target = "db", name = undefined;
  const more = { target: "other" };\n`;

test("under any filter, a transformed program logs what the plain one does", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(statement, { minLength: 4, maxLength: 8 }),
      directives,
      async (statements, filter) => {
        const source = HEADER + PRELUDE + statements.join("\n");
        const plain = await execute(source, { filter });
        expect(String(await execute(await rewrite(source), { filter }))).toBe(String(plain));
      },
    ),
  );
});

test("a stripped program logs what the plain one does under a filter of that level", async () => {
  const known = statement.filter((text) => !text.includes("...more"));
  await fc.assert(
    fc.asyncProperty(fc.array(known, { minLength: 2, maxLength: 4 }), level, async (statements, maxLevel) => {
      const source = HEADER + PRELUDE + statements.join("\n");
      const plain = await execute(source, { filter: maxLevel });
      expect(String(await execute(await rewrite(source, { maxLevel })))).toBe(String(plain));
    }),
  );
});
