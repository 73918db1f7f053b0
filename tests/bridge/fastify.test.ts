import { pinoLogger } from "@trace/bridge";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import Fastify from "fastify";
import { expect, onTestFinished, test } from "vitest";

/** Serves `routes` on a real socket, requests `path`, and returns the lines of that request. */
async function linesOf(path, routes, options) {
  const lines = [];
  const writer = (line) => lines.push(JSON.parse(line));
  registry()
    .with(fmtLayer({ format: json({ flatten: true }), writer }).withFilter("info"))
    .init();
  const app = Fastify({ loggerInstance: pinoLogger("http", options), forceCloseConnections: true });
  onTestFinished(() => app.close());
  const answered = new Promise((resolve) => app.addHook("onResponse", async () => resolve()));
  routes(app);
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  await (await fetch(url + path, { headers: { authorization: "S3" } })).text();
  await answered;
  await app.close();
  expect(JSON.stringify(lines)).not.toContain("S3");
  return lines.filter(({ reqId }) => reqId !== undefined);
}

test("Fastify's serializers are applied to its live request and reply", async () => {
  const lines = await linesOf("/a", (app) =>
    app.get("/a", async (request) => request.log.info({ n: 1 }, "in") ?? "ok"),
  );
  expect(lines).toMatchObject([
    {
      message: "incoming request",
      reqId: "req-1",
      req: { method: "GET", url: "/a", remoteAddress: "127.0.0.1" },
    },
    { message: "in", reqId: "req-1", target: "http", n: 1 },
    { message: "request completed", responseTime: expect.any(Number) },
  ]);
  expect(lines[2].res).toEqual({ statusCode: 200 });
});

test("a handler's error is logged whole", async () => {
  const fail = () => Promise.reject(new TypeError("boom", { cause: new Error("why") }));
  const lines = await linesOf("/a", (app) => app.get("/a", fail));
  expect(lines[1]).toMatchObject({ level: "ERROR", err: { name: "TypeError", cause: { message: "why" } } });
});

test("the serializers of the logger, a plugin and a route all apply", async () => {
  const plugin = async (app) => {
    const logSerializers = { b: () => "route" };
    app.get(
      "/a",
      { logSerializers },
      async (request) => request.log.child({ a: 1 }).info({ b: 1 }, "in") ?? "ok",
    );
  };
  const register = (app) => app.register(plugin, { logSerializers: { a: () => "plugin" } });
  const lines = await linesOf("/a", register, { serializers: { req: (request) => request.url } });
  expect(lines).toMatchObject([{ req: "/a" }, { a: "plugin", b: "route" }, { res: { statusCode: 200 } }]);
});

test("a route's logLevel quiets it", async () => {
  const handler = async (request) => request.log.warn("only this") ?? "ok";
  const lines = await linesOf("/a", (app) => app.get("/a", { logLevel: "warn" }, handler));
  expect(lines.map(({ message }) => message)).toEqual(["only this"]);
});
