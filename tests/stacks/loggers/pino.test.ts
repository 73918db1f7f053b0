import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { events, FLAG, ONE_USER, run, serve, service, TRACE_ID, tagged } from "../support/loggers.ts";
import { writeProject } from "../support/project.ts";

const FOR_42 = { env: { TRACE_LOG: ONE_USER } };
const ADOPT = { env: { TRACE_AUTO_LOGS: "adopt", TRACE_LOG: ONE_USER } };
const BOTH = `const handle = () => { log.info("hello"); log.debug("detail"); log.trace("noise"); };`;
const HELLOS = ["hello r42", "hello r7"];

describe.for([
  ["pino", "mjs"],
  ["pino-8", "cjs"],
  ["pino-6", "cjs"],
])("%s in %s", ([name, format]) => {
  test("a line gains the ids at its end, even at warn, and is otherwise the same", async () => {
    const setup = `
      const log = (await load("${name}"))({
        base: null, timestamp: false, nestedKey: "data", mixin: () => ({ mixed: 1 }),
        formatters: { level: (label) => ({ severity: label }), log: (given) => ({ ...given, keys: Object.keys(given) }) },
      });
      log.info("starting");
      const handle = (user) => log.child({ part: "cart" }).info(Object.freeze({ user }), "hello");`;
    const [on, off] = await Promise.all(
      ["tag", "off"].map((mode) =>
        serve(setup, { format, env: { TRACE_LOG: "warn", TRACE_AUTO_LOGS: mode } }),
      ),
    );
    const ids = (user) => `,"requestId":"r${user}","traceId":"${TRACE_ID}"}`;
    const expected = off.stdout.replace(/("user":(\d+).*)\}$/gm, (_, line, user) => line + ids(user));
    expect(on.stdout.split("\n").sort()).toEqual(expected.split("\n").sort());
    expect([on.own.length, on.stderr]).toEqual([3, ""]);
  });

  test("a span directive writes one user's debug calls, through redaction, serializers and hooks", async () => {
    const { own, stderr } = await serve(
      `const log = (await load("${name}"))({
        redact: ["card"], serializers: { cart: ({ id }) => id }, customLevels: { sql: 25 },
        hooks: { logMethod(args, method) { method.apply(this, args.map((arg) => arg === "raw" ? "hooked" : arg)); } },
      });
      const bound = log.debug.bind(log);
      const { debug } = log;
      let changes = 0;
      log.on("level-change", (_label, value) => value < 30 && changes++);
      function handle(user) {
        log.debug({ card: "4242", cart: { id: 1, pin: 2 } }, "raw");
        log.sql("custom");
        bound("bound");
        debug("unbound");
        log.trace("noise");
        if (log.isLevelEnabled("debug")) log.debug("guarded at %s %d after %d changes", log.level, log.levelVal, changes);
        log.child({}, { level: "error" }).child({}).debug("child");
      }`,
      { format, ...FOR_42 },
    );
    expect(tagged(own)).toEqual(
      ["bound", "child", "custom", "guarded at info 30 after 0 changes", "hooked"].map(
        (text) => `${text} r42`,
      ),
    );
    expect(own[0]).toMatchObject({ level: 20, card: "[Redacted]", cart: 1 });
    expect(stderr).toBe("");
  });

  test("adopted lines are events, once, after pino's redaction", async () => {
    const { own, stderr } = await serve(
      `const pino = await load("${name}");
      const log = pino({ name: "shop", redact: ["card"], messageKey: "text" });
      pino(pino.destination(2)).warn("on stderr");
      function handle(user) {
        log.debug("detail");
        if (user === 7) log.child({ part: "cart" }).error({ card: "4242", password: "x", n: 1 }, "failed");
      }`,
      { format, ...ADOPT },
    );
    expect(events(own)).toEqual([
      "DEBUG shop detail r42",
      "ERROR shop failed r7",
      "WARN pino on stderr undefined",
    ]);
    const { fields } = own.find(({ level }) => level === "ERROR");
    expect(fields).toEqual({
      message: "failed",
      part: "cart",
      card: "[Redacted]",
      password: "[redacted]",
      n: 1,
    });
    expect(stderr).toBe("");
  });
});

test("a line keeps an id of its own, but one inside a field does not count", async () => {
  const { own } = await serve(`
    const log = (await load("pino"))();
    function handle(user) {
      if (user === 7) log.child({ requestId: "mine" }).info("bound");
      else log.info({ upstream: { requestId: "theirs" } }, "nested");
    }`);
  expect(tagged(own)).toEqual(["bound mine", "nested r42"]);
  expect(own.map(({ traceId }) => traceId)).toEqual([TRACE_ID, TRACE_ID]);
});

test("a job's lines have a trace id and no request id", async () => {
  const { own } = await serve(`
    const { tracer } = await import("@trace/core");
    const log = (await load("pino"))();
    const job = () => tracer("jobs").span("job", { "otel.kind": "consumer" }, { parent: null });
    const handle = (user) => user === 7 && job().run(() => log.info("working"));`);
  expect(own).toMatchObject([{ msg: "working", traceId: expect.stringMatching(/^[\da-f]{32}$/) }]);
  expect(own[0]).not.toHaveProperty("requestId");
});

test.for([
  ["debug", []],
  ["debug,[request{user=42}]=debug", ["detail r42"]],
  ["info,[request{user=7}]=trace", ["detail r7", "noise r7"]],
])("the filter %s adds %j", async ([filter, added]) => {
  const { own } = await serve(`const log = (await load("pino"))(); ${BOTH}`, { env: { TRACE_LOG: filter } });
  expect(tagged(own)).toEqual([...added, ...HELLOS].sort());
});

test("calls follow a later init, a reload, a late field and a change of level", async () => {
  const { own } = await serve(`
    const { init } = await import("@trace/fmt");
    const { reloadable } = await import("@trace/subscriber");
    const pino = await load("pino");
    const log = pino();
    const filter = reloadable("info");
    init({ filter, format: "json" });
    function handle(user) {
      if (user === 7) return;
      log.debug("too early");
      filter.reload("info,[request{plan=gold}]=debug");
      log.debug("no plan yet");
      currentSpan().record({ plan: "gold" });
      log.debug("shown");
      log.level = "error";
      log.info("also shown");
      pino({ enabled: false }).error("silent");
      filter.reload("info");
      log.info("too late");
    }`);
  expect(tagged(own)).toEqual(["also shown r42", "shown r42"]);
});

test("a call that only a directive enables does not throw", async () => {
  const { own, stderr } = await serve(
    `const log = (await load("pino"))({ serializers: { cart() { throw new Error("bad cart"); } } });
    const handle = () => { log.debug({ cart: 1 }); log.info("hello"); };`,
    FOR_42,
  );
  expect(tagged(own)).toEqual(HELLOS);
  expect(stderr).toContain("bad cart");
});

describe.for(["pino", "pino-8"])("the destinations of %s", (name) => {
  const file = (path, level) =>
    `{ target: "pino/file", level: ${level}, options: { destination: "${path}.log" } }`;
  const TARGETS = `[{ target: "pino-pretty" }, ${file("all")}, ${file("errors", '"error"')}]`;
  const SETUPS = {
    multistream: `pino({ level: "debug" }, pino.multistream([
      (await load("pino-pretty"))({ sync: true }), pino.destination("all.log"),
      { level: "error", stream: pino.destination("errors.log") }]))`,
    "the option transport": `pino({ transport: { targets: ${TARGETS} } })`,
    "pino.transport": `pino({ level: "trace" }, pino.transport({ targets: ${TARGETS} }))`,
  };
  const program = (setup) => `const pino = await load("${name}"); const log = ${setup}; ${BOTH}`;

  test.for(Object.entries(SETUPS))(
    "with %s, one user's debug lines go where info does",
    async ([, setup]) => {
      const { files, stdout, stderr } = await serve(program(setup), FOR_42);
      expect([tagged(files.all), files.errors, stderr]).toEqual([["detail r42", ...HELLOS], [], ""]);
      expect(stdout.match(/hello|detail|noise/g).sort()).toEqual(["detail", "hello", "hello"]);
    },
  );

  test.for(Object.entries(SETUPS))(
    "with %s, adopted lines reach files and are not printed",
    async ([, setup]) => {
      const { files, own, stderr } = await serve(program(setup), ADOPT);
      expect([tagged(files.all), files.errors, stderr]).toEqual([["detail r42", ...HELLOS], [], ""]);
      expect(events(own)).toEqual(["DEBUG pino detail r42", "INFO pino hello r42", "INFO pino hello r7"]);
    },
  );

  test("a lone target with a level writes what it did, and one user's debug lines", async () => {
    const setup = program(`pino({ level: "trace", transport: { targets: [${file("all", '"info"')}] } })`);
    const off = await serve(setup, { env: { TRACE_AUTO_LOGS: "off" } });
    const on = await serve(setup, FOR_42);
    const others = ({ files }) => files.all.map(({ msg }) => msg).filter((msg) => msg !== "detail");
    expect(others(on).sort()).toEqual(others(off).sort());
    expect(tagged(on.files.all)).toContain("detail r42");
  });
});

test("a transport is still looked for from the program's file", async () => {
  const { files } = await serve(
    `const pino = await load("pino"); const log = pino(pino.transport({ target: "./index.js" })); ${BOTH}`,
    { files: { "index.js": `import pino from "pino"; export default () => pino.destination("own.log");` } },
  );
  expect(tagged(files.own)).toEqual(HELLOS);
});

test.for([
  `{ transport: { target: "pino/file" } }`,
  `{}, { write: (line) => console.log(line) }`,
  `{}, { write: (line) => process.stdout.write(line) }`,
  `(await import("@trace/bridge")).pinoDestination()`,
])("a line of pino(%s) is adopted once", async (args) => {
  const { own } = await serve(`const log = (await load("pino"))(${args}); ${BOTH}`, ADOPT);
  expect(events(own)).toEqual(["DEBUG pino detail r42", "INFO pino hello r42", "INFO pino hello r7"]);
});

test("a layer that logs through pino is not fed its own lines", async () => {
  const { own } = await serve(
    `const { registry } = await import("@trace/subscriber");
    const log = (await load("pino"))();
    const onEvent = ({ message, metadata }) => metadata.target === "pino" && log.info("saw " + message);
    registry().with("info").with({ onEvent }).init();
    ${BOTH}`,
    ADOPT,
  );
  expect(tagged(own)).toEqual(["saw hello r42", "saw hello r7"]);
});

describe("loggers that are built on pino", () => {
  const expectOneUser = (own) =>
    expect(tagged(own.filter(({ requestId, req }) => requestId || req))).toEqual(
      expect.arrayContaining(["detail r42", ...HELLOS, "request completed r42", "request completed r7"]),
    );
  const ROUTE = `log.info("hello"); log.debug("detail");`;
  const SETUPS = {
    "pino-http": `const middleware = (await load("pino-http"))();
      function handle(user, req, res) { middleware(req, res); const { log } = req; ${ROUTE} }`,
    Fastify: `const app = (await load("fastify"))({ logger: true });
      await app.get("/:user", async ({ log }) => { ${ROUTE} return "ok"; }).ready();
      const handle = (user, req, res) => (app.routing(req, res), "answered");`,
    "nestjs-pino": `await import("reflect-metadata");
      const { Controller, Get, Module } = await import("@nestjs/common");
      const { NestFactory } = await import("@nestjs/core");
      const { LoggerModule, PinoLogger } = await import("nestjs-pino");
      class Users { read() { const log = new PinoLogger({}); ${ROUTE} } }
      Get(":user")(Users.prototype, "read", Object.getOwnPropertyDescriptor(Users.prototype, "read"));
      Controller()(Users);
      class App {}
      Module({ imports: [LoggerModule.forRoot()], controllers: [Users] })(App);
      const app = await (await NestFactory.create(App, { logger: false })).init();
      const handle = (user, req, res) => (app.getHttpAdapter().getInstance()(req, res), "answered");`,
  };

  test.for(Object.entries(SETUPS))(
    "%s names each request, and shows one user's debug lines",
    async ([, setup]) => {
      const { own } = await serve(setup, FOR_42);
      expectOneUser(own);
      expect(tagged(own)).not.toContain("detail r7");
    },
  );
});

test("loggers inside a bundle are found", async () => {
  const cwd = writeProject({
    "source.cjs": service(
      `const loggers = [
        require("pino")(),
        require("bunyan").createLogger({ name: "shop" }),
        require("winston").createLogger({ transports: new (require("winston").transports.Console)() }),
      ];
      loggers[0].info("starting");
      const handle = () => loggers.forEach((log) => { log.info("hello"); log.debug("detail"); });`,
      "cjs",
    ),
  });
  const external = ["@trace/core", "dtrace-provider", "mv", "source-map-support", "safe-json-stringify"];
  const paths = { entryPoints: [join(cwd, "source.cjs")], outfile: join(cwd, "bundle.cjs") };
  buildSync({ ...paths, bundle: true, minify: true, platform: "node", external, logLevel: "error" });
  const { own, stderr } = await run(cwd, [...FLAG, "bundle.cjs"], FOR_42.env);
  const each = ["detail r42", ...HELLOS];
  expect([tagged(own), stderr]).toEqual([[...each, ...each, ...each, "starting undefined"].sort(), ""]);
});

test("autoInstrument reaches loggers that exist already, and its undo leaves them as they were", async () => {
  const cwd = writeProject({
    "program.mjs": `
      import { autoInstrument } from "@trace/auto";
      import { tracer } from "@trace/core";
      import { init } from "@trace/fmt";
      import bunyan from "bunyan";
      import pino from "pino";
      import winston from "winston";
      init({ filter: "[job]=debug" });
      const transports = new winston.transports.Console();
      const loggers = [pino().child({}), bunyan.createLogger({ name: "shop" }), winston.createLogger({ transports })];
      const work = (step) => tracer("jobs").inSpan("job", { "otel.kind": "consumer" }, () =>
        loggers.forEach((log) => { log.info(step); log.debug(step); }));
      autoInstrument();
      work("first");
      const undo = autoInstrument();
      work("second");
      undo();
      work("undone");`,
  });
  const { own, stderr } = await run(cwd, ["program.mjs"]);
  const lines = own.map((line) => `${line.msg ?? line.message} ${"traceId" in line}`).sort();
  const expected = [
    ...Array(6).fill("first true"),
    ...Array(6).fill("second true"),
    ...Array(3).fill("undone false"),
  ];
  expect([lines, stderr]).toEqual([expected, ""]);
});
