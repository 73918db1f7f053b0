// Compares the lines of `pinoLogger` under the pino preset with those of the real pino.
import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { pinoLogger } from "@trace/bridge";
import { tracer, withDefault } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import pino from "pino";
import { expect, test } from "vitest";

const { stdSerializers } = pino;

function ours(options, calls, format = json({ preset: "pino", time: false })) {
  const lines = [];
  withDefault(registry().with(fmtLayer({ format, writer: (line) => void lines.push(line) })), () =>
    calls(pinoLogger("app", options)),
  );
  for (const line of lines) expect(`${JSON.stringify(JSON.parse(line))}\n`).toBe(line);
  return lines.map((line) => JSON.parse(line));
}

function pinos(options, calls) {
  const lines = [];
  calls(pino({ timestamp: false, ...options }, { write: (line) => lines.push(JSON.parse(line)) }));
  return lines;
}

function exchange(more) {
  const request = {
    id: 7,
    method: "GET",
    url: "/a",
    params: { n: "1" },
    headers: { accept: "*/*" },
    ...more,
  };
  const req = Object.assign(new IncomingMessage(new Socket()), request);
  const res = new ServerResponse(req).setHeader("content-length", 2);
  return { req, res };
}

const sent = ({ res }) => res.writeHead(404);
const withBody = stdSerializers.wrapRequestSerializer((req) => {
  delete req.headers;
  return Object.assign(req, { url: "/changed", body: req.raw.params });
});
const error = Object.assign(new TypeError("a", { cause: new Error("b") }), { code: "E" });
const httpError = Object.assign(new Error("a"), { headers: { "retry-after": "1" }, req: exchange().req });

test.for([
  ["a name", {}, (log) => log.info("m")],
  ["a child's name", {}, (log) => log.child({ name: "tax" }).info("m")],
  ["a call's name", {}, (log) => log.info({ name: "Ada" }, "m")],
  ["a base with a host name", { base: { pid: 1, hostname: "pod" } }, (log) => log.info("m")],
  ["a response that is not sent", {}, (log) => log.info({ res: exchange().res }, "m")],
  ["a response", {}, (log) => log.info({ res: sent(exchange()) }, "m")],
  ["a request", {}, (log) => log.child({ req: exchange().req }).info("m")],
  ["a request alone", {}, (log) => log.info(exchange().req, "m")],
  [
    "a wrapped serializer",
    { serializers: { req: withBody } },
    (log) => log.info({ req: exchange().req }, "m"),
  ],
  ["a redacted header", { redact: ["req.headers.accept"] }, (log) => log.info({ req: exchange().req }, "m")],
  ["an error", {}, (log) => log.error(error)],
  [
    "an error with its cause",
    { serializers: { err: stdSerializers.errWithCause } },
    (log) => log.error(error),
  ],
  ["an error with headers", { redact: ["err.req"] }, (log) => log.error(httpError)],
])("%s is written as pino writes it", ([, more, calls]) => {
  const { req, res, err } = stdSerializers;
  const options = { name: "billing", serializers: { req, res, err }, ...more };
  expect(ours(options, calls)).toEqual(pinos(options, calls));
});

test("the standard serializers still hide credentials", () => {
  const { req, res } = exchange({ url: "/a?key=S3", query: { key: "S3" }, headers: { authorization: "S3" } });
  res.setHeader("set-cookie", "S3");
  expect(ours({ serializers: stdSerializers }, (log) => log.info({ req, res }, "m"))).toMatchObject([
    {
      req: { id: 7, url: "/a?key=…", query: { key: "…" }, headers: { authorization: "[redacted]" } },
      res: { headers: { "set-cookie": "[redacted]" } },
    },
  ]);
});

test("the target is the name of a logger that has none, and of a tracer with a field name", () => {
  const lines = ours({}, (log) => log.info("m") ?? tracer("shop").info("m", { name: "Ada" }));
  expect(lines).toMatchObject([{ name: "app" }, { name: "shop", _name: "Ada" }]);
});

test("in other formats the name is a field, beside the target", () => {
  expect(ours({ name: "billing" }, (log) => log.info("m"), json({ time: false }))).toEqual([
    { level: "INFO", fields: { message: "m", name: "billing" }, target: "app" },
  ]);
});

test("msgPrefix reads as in pino", () => {
  const prefixes = (log) => [log.msgPrefix, log.child({}, { msgPrefix: "[b] " }).msgPrefix];
  for (const options of [{}, { msgPrefix: "[a] " }]) {
    expect(prefixes(pinoLogger("app", options))).toEqual(prefixes(pino(options, { write() {} })));
  }
});
