import { expect, test } from "vitest";
import { events, FLAG, ONE_USER, serve, TRACE_ID, tagged } from "../support/loggers.ts";
import { runNode } from "../support/project.ts";

const FOR_42 = { env: { TRACE_LOG: ONE_USER } };
const ADOPT = { env: { TRACE_AUTO_LOGS: "adopt", TRACE_LOG: ONE_USER } };
const WINSTON = `
  const winston = await load("winston");
  const { createLogger, format, transports: { Console, File, Stream } } = winston;`;

/** A transport that takes nothing until `release()`, so that lines pile up in every buffer before it. */
const STALLED = `
  const taken = [];
  let release;
  let gate = new Promise((resolve) => (release = resolve));
  const stalled = new winston.Transport({ log(info, done) { taken.push(info[Symbol.for("message")]); gate.then(done); } });
  async function drain(log) {
    release();
    await new Promise((resolve) => log.on("finish", resolve).end());
    process.getBuiltinModule("node:fs").writeFileSync("stalled.log", taken.join("\\n"));
  }`;

test.for(["mjs", "cjs"])(
  "lines of a logger, a child and the default logger are tagged at warn, in %s",
  async (format) => {
    const { own, stderr } = await serve(
      `${WINSTON}
    const log = createLogger({ format: format.combine(format.errors({ stack: true }), format.json()), transports: new Console() });
    winston.add(new Console());
    log.info("starting");
    function handle(user) {
      if (user === 7) return;
      const given = { message: "object" };
      const error = new Error("error");
      log.info(given);
      log.error(error);
      log.child({ requestId: "mine" }).info("child");
      winston.info("default");
      log.info("keys " + Object.keys({ ...given, ...error }));
    }`,
      { format, env: { TRACE_LOG: "warn" } },
    );
    expect(tagged(own)).toEqual([
      "child mine",
      "default r42",
      "error r42",
      "keys message,level r42",
      "object r42",
      "starting undefined",
    ]);
    expect(own[2]).toMatchObject({ traceId: TRACE_ID, stack: expect.stringContaining("program.") });
    expect(stderr).toBe("");
  },
);

test("a text that leaves the ids out gains them at the end of its first line", async () => {
  const { own } = await serve(`${WINSTON}
    const loggers = [format.printf(({ level, message }) => level + "|" + message), format.simple()]
      .map((format) => createLogger({ transports: new Console({ format }) }));
    const handle = (user) => user === 7 && [loggers[0].info("one\\ntwo"), loggers[1].info("three")];`);
  expect(own).toEqual([
    `info|one requestId=r7 traceId=${TRACE_ID}`,
    "two",
    `info: three {"requestId":"r7","traceId":"${TRACE_ID}"}`,
  ]);
});

test("a format that shows the ids in its own way gains nothing more", async () => {
  const { stdout } = await serve(`${WINSTON}
    const loggers = [format.prettyPrint(), format.logstash()].map((format) => createLogger({ format, transports: new Console() }));
    const handle = (user) => user === 7 && loggers.forEach((log) => log.info("hi"));`);
  expect(stdout).toContain(`  requestId: 'r7',\n  traceId: '${TRACE_ID}'\n}\n`);
  expect(stdout).toContain(
    `{"@fields":{"level":"info","requestId":"r7","traceId":"${TRACE_ID}"},"@message":"hi"}\n`,
  );
});

test("one user's debug lines pass the formats, and go where info does", async () => {
  const { own, files, stderr } = await serve(
    `${WINSTON}
    const hide = format((info) => ({ ...info, card: undefined }));
    const log = createLogger({ format: format.combine(hide(), format.json()), transports: [
      new Console(), new File({ filename: "all.log", level: "info" }), new File({ filename: "errors.log", level: "error" }),
    ] });
    const quiet = createLogger({ silent: true, transports: new Console() });
    const custom = createLogger({ levels: { error: 0, audit: 1, info: 2, sql: 3 }, level: "error", transports: new Console() });
    function handle() {
      log.child({}).debug("detail", { card: "4242" });
      if (log.isDebugEnabled()) log.verbose("guarded at " + log.level + " " + log.transports[1].level);
      log.silly("noise");
      quiet.debug("silent");
      custom.sql("custom");
    }`,
    FOR_42,
  );
  expect(tagged(own)).toEqual(["custom r42", "detail r42", "guarded at info info r42"]);
  expect(own[0]).toEqual({ level: "debug", message: "detail", requestId: "r42", traceId: TRACE_ID });
  expect([files.all, files.errors, stderr]).toEqual([own.slice(0, 2), [], ""]);
});

test("a format that fails on a line which only a directive enables does not throw", async () => {
  const { own, stderr } = await serve(
    `${WINSTON}
    const log = createLogger({ transports: new Console({ format: format.printf((info) => JSON.stringify(info)) }) });
    const handle = () => [log.debug("detail", { cents: 1n }), log.info("hello")];`,
    FOR_42,
  );
  expect(tagged(own)).toEqual(["hello r42", "hello r7"]);
  expect(stderr).toContain("BigInt");
});

test.for(["tag", "adopt"])("lines that wait in a buffer keep their own request, with %s", async (mode) => {
  const { own, files } = await serve(
    `${WINSTON} ${STALLED}
    const log = createLogger({ transports: [stalled, new Console()] });
    const shared = Object.assign(new Error(), { message: "shared" });
    function handle(user) {
      for (let n = 0; n < 40; n++) log.info("r" + user);
      log.debug("detail");
      log.error(shared);
    }
    const after = () => drain(log);`,
    { env: { TRACE_AUTO_LOGS: mode, TRACE_LOG: ONE_USER } },
  );
  const each = (text) => Array(40).fill(text);
  const expected = [
    "detail r42",
    ...each("r42 r42"),
    ...each("r7 r7"),
    "shared undefined",
    "shared undefined",
  ];
  const printed = own.map((line) => (line.fields ? { ...line.span, ...line.fields } : line));
  expect([tagged(files.stalled), tagged(printed)]).toEqual([expected, expected]);
});

test("adopted lines are events, once, and files still get theirs", async () => {
  const { own, files, stderr } = await serve(
    `${WINSTON}
    const log = createLogger({ level: "http", format: format.combine(format.timestamp(), format.json()), transports: [
      new Console({ stderrLevels: ["warn"], forceConsole: true }), new Stream({ stream: process.stderr }),
      new winston.Transport({ log(info, done) { console.log(info.message); done(); } }), new File({ filename: "all.log" }),
    ] });
    const audit = createLogger({ transports: new File({ filename: "audit.log" }) });
    function handle(user) {
      log.debug("detail");
      if (user === 7) return [log.warn("low", { name: "tea", left: 2 }), log.http("GET"), audit.info("paid")];
    }`,
    ADOPT,
  );
  expect(events(own)).toEqual([
    "DEBUG winston GET r7",
    "DEBUG winston detail r42",
    "INFO winston paid r7",
    "WARN winston low r7",
  ]);
  expect(own.find(({ level }) => level === "WARN").fields).toEqual({ message: "low", name: "tea", left: 2 });
  expect([tagged(files.all), tagged(files.audit), stderr]).toEqual([
    ["GET r7", "detail r42", "low r7"],
    ["paid r7"],
    "",
  ]);
});

test("an event holds only what the format shows, and all of that", async () => {
  const { own, stdout } = await serve(
    `${WINSTON}
    const { colorize, combine, errors, printf, simple, timestamp } = format;
    const logger = (...formats) => createLogger({ format: combine(...formats), transports: new Console() });
    const meta = { card: "4242-4242", n: 1 };
    logger(timestamp(), colorize({ all: true }), simple()).info("simple", { order: { id: 5 }, n: 1 });
    logger(timestamp(), printf((info) => info.timestamp + " [" + info.level.toUpperCase() + "] " + info.message)).info("omitted", meta);
    logger(printf((info) => info.message.replace(/[\\d-]+/, "****"))).info("masked 4242-4242");
    logger(printf((info) => "worker 3: " + info.message)).info("prefixed");
    logger(errors({ stack: true }), printf((info) => info.level + ": " + info.stack)).error(new RangeError("too far"));
    logger(format.json()).error("failed:", new TypeError("no stock"));
    const handle = () => {};`,
    ADOPT,
  );
  expect(own.map(({ fields }) => fields)).toEqual([
    { message: "simple", order: { id: 5 }, n: 1 },
    { message: "omitted" },
    { message: "masked ****" },
    { message: "worker 3: prefixed" },
    { message: "too far", error: expect.objectContaining({ name: "RangeError", message: "too far" }) },
    {
      message: "failed: no stock",
      error: expect.objectContaining({ name: "TypeError", message: "no stock" }),
    },
  ]);
  expect(stdout).not.toContain("4242-4242");
});

test("a logger that the program has dropped is not kept alive", async () => {
  const source = `import winston from "winston";
    const classOfNew = () => new WeakRef(winston.createLogger({ transports: [new winston.transports.Console()] }).constructor);
    const classes = Array.from({ length: 100 }, classOfNew);
    await new Promise(setImmediate);
    gc();
    console.log(classes.filter((one) => one.deref()).length);`;
  const { stdout } = await runNode(source, { flags: ["--expose-gc", ...FLAG] });
  // The engine's own caches may hold the last few.
  expect(Number.parseInt(stdout, 10)).toBeLessThan(50);
});
