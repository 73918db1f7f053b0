import { pinoLogger } from "@trace/bridge";
import { withDefault } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import fc from "fast-check";
import Fastify from "fastify";
import pino from "pino";
import { expect, test } from "vitest";

const OPTIONS = {
  redact: { redact: ["user.password", "card"] },
  "redact all": { redact: ["*"] },
  "redact the message": { redact: ["msg"] },
  "censor the message": { redact: { paths: ["msg"], censor: (text, path) => `${path}:${text.length}` } },
  censor: {
    redact: { paths: ["user.*"], censor: (value, path) => `${path.join("/")}:${String(value).length}` },
  },
  remove: { redact: { paths: ["user.password"], remove: true } },
  mixin: { mixin: (_fields, level) => ({ mixed: level, card: "mixed" }) },
  strategy: {
    mixin: () => ({ card: "mixed" }),
    mixinMergeStrategy: (fields, mixed) => ({ ...fields, ...mixed }),
  },
  base: { base: { service: "shop" } },
  customLevels: { customLevels: { notice: 35 } },
  "numeric level": { level: 40 },
  silent: { level: "silent" },
  disabled: { enabled: false },
  hook: {
    hooks: {
      logMethod(args, method, level) {
        if (level !== 40)
          method.apply(
            this,
            args.map((arg) => (typeof arg === "string" ? arg.toUpperCase() : arg)),
          );
      },
    },
  },
  prefix: { msgPrefix: "[shop] " },
  nestedKey: { nestedKey: "payload" },
};

function usualCalls(logger) {
  for (const method of ["info", "notice", "warn", "fatal"]) {
    logger[method]?.({ user: { name: "ada", password: "p" }, card: 4 }, "paid");
    logger.child({ request: 7 })[method]?.("plain");
  }
}

function pinos(options, calls) {
  const lines = [];
  calls(
    pino({ base: null, timestamp: false, ...options }, { write: (line) => lines.push(JSON.parse(line)) }),
  );
  return lines;
}

function ours(options, calls) {
  const lines = [];
  const format = json({ preset: "pino", time: false, pid: false, target: false });
  const writer = (line) => {
    const { hostname, fatal, levelName, levelValue, ...rest } = JSON.parse(line);
    lines.push(rest);
  };
  withDefault(registry().with("info").with(fmtLayer({ format, writer })), () =>
    calls(pinoLogger("app", options)),
  );
  return lines;
}

const both = (options, calls = usualCalls) => [ours(options, calls), pinos(options, calls)];

test.for(Object.keys(OPTIONS))("%s gives the lines that pino writes", (name) => {
  const [ours, theirs] = both(OPTIONS[name]);
  expect(ours).toEqual(theirs);
});

test("any few of these options together give the lines that pino writes", () => {
  const names = Object.keys(OPTIONS).filter((name) => name !== "nestedKey");
  fc.assert(
    fc.property(fc.shuffledSubarray(names, { maxLength: 4 }), (chosen) => {
      const [ours, theirs] = both(Object.assign({}, ...chosen.map((name) => OPTIONS[name])));
      expect(ours).toEqual(theirs);
    }),
  );
});

test.for([
  ["a formatted message", { redact: ["msg"] }, (logger) => logger.info("pin %s", "s3cret")],
  ["a message in a field", { redact: ["msg"] }, (logger) => logger.info({ msg: "s3cret" })],
  ["a message that is an object", { redact: ["msg"] }, (logger) => logger.info({ msg: { pin: "s3cret" } })],
  ["a part of such a message", { redact: ["msg.pin"] }, (logger) => logger.info({ msg: { pin: "s3cret" } })],
  [
    "a message under another key",
    { redact: ["text"], messageKey: "text" },
    (logger) => logger.info("s3cret"),
  ],
  ["a child's message", {}, (logger) => logger.child({}, { redact: ["msg"] }).info("s3cret")],
  ["a nested field", { redact: ["pin"], nestedKey: "data" }, (logger) => logger.info({ pin: "s3cret" }, "m")],
  [
    "a binding, in a child with other paths",
    { redact: ["pin"] },
    (logger) =>
      logger
        .child({ pin: "s3cret" })
        .child({}, { redact: ["card"] })
        .info("m"),
  ],
])("redact hides %s, as in pino", ([, options, calls]) => {
  for (const lines of both(options, calls)) {
    expect(lines).toHaveLength(1);
    expect(JSON.stringify(lines)).not.toContain("s3cret");
  }
});

test.for(["err", "err.message", "*.message"])(
  "the path %s also hides a message taken from the error",
  (path) => {
    const lines = ours({ redact: [path] }, (logger) => logger.error(new Error("s3cret")));
    expect(lines).toMatchObject([{ msg: "[Redacted]" }]);
    expect(JSON.stringify(lines)).not.toContain("s3cret");
  },
);

// pino itself writes `"msg":undefined` here, which is not JSON.
test("a message that is removed leaves a line with its fields", () => {
  const remove = (logger) => logger.child({}, { redact: { paths: ["msg"], remove: true } });
  expect(ours({}, (logger) => remove(logger).info({ n: 1 }, "s3cret"))).toEqual([
    { level: 30, msg: "", n: 1 },
  ]);
});

test("any parsed JSON gives a line with its secrets hidden, whatever its keys are named", () => {
  const key = fc.constantFrom("__proto__", "constructor", "toString", "toJSON", "valueOf", "msg", "err", "a");
  const { object } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 2 }, fc.constantFrom("null", "1", '"x"', "[]"), tie("object")),
    object: fc
      .array(fc.tuple(key, tie("value")), { maxLength: 3 })
      .map((entries) => `{${entries.map(([name, value]) => `"${name}":${value},`).join("")}"n":1}`),
  }));
  const more = fc.constantFrom({}, OPTIONS.nestedKey, OPTIONS.mixin, OPTIONS.base);
  fc.assert(
    fc.property(object, more, fc.boolean(), (text, options, remove) => {
      const body = JSON.parse(`{"pin":"s3cret",${text.slice(1)}`);
      const lines = [];
      const subscriber = registry().with(fmtLayer({ format: "json", writer: (line) => lines.push(line) }));
      withDefault(subscriber, () => {
        const logger = pinoLogger("app", { ...options, redact: { paths: ["pin", "*.pin"], remove } });
        logger.info(body);
        logger.info({ body }, "got %j", body);
        logger
          .child(body)
          .child(body, { redact: ["pin"] })
          .info(body, "m");
      });
      expect(lines).toHaveLength(3);
      expect(lines.join("")).not.toContain("s3cret");
    }),
  );
});

test("Fastify starts with a route whose level is silent", async () => {
  const app = Fastify({ loggerInstance: pinoLogger("http") }).get(
    "/",
    { logLevel: "silent" },
    (request) => request.log.level,
  );
  expect((await app.inject("/")).body).toBe("silent");
});
