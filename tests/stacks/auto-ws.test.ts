import { expect, test } from "vitest";
import { runBundled, spansOf, underFlag } from "./support/flag.ts";

const SECRET = "hunter2";
const env = { TRACE_AUTO_DISABLE: "clients" };

const SETUP = `
  const { once } = await load("node:events");
  const server = (await load("node:http")).createServer();
  const host = await listen(server);
  const connect = async (path, headers) => {
    const client = new WebSocket("ws://" + host + path, { headers });
    await once(client, "open");
    return client;
  };`;
const library = (name) => `
  const ws = await load("${name}");
  const WebSocket = ws.default ?? ws;
  const Server = ws.WebSocketServer ?? WebSocket.Server;
  ${SETUP}`;

const CHAT = `
  new Server({ server }).on("connection", (socket) => {
    log.info("joined");
    socket.on("message", async function (data) {
      await new Promise(setImmediate);
      log.info("heard");
      this.send(data);
    });
    socket.on("close", () => log.info("left"));
  });
  for (const [path, headers] of [["/a?token=${SECRET}", { "x-request-id": "first" }], ["/b"]]) {
    const client = await log.inSpan("opener", () => connect(path, headers));
    client.on("message", () => log.info("answered"));
    for (const text of ["${SECRET}", "bye"]) {
      client.send(text);
      print(String((await once(client, "message"))[0]));
    }
    client.close(1000, "${SECRET}");
    await once(client, "close");
  }
  server.close();`;

const linesOf = (lines, path) =>
  lines.filter(({ span }) => span?.path === path).map((line) => `${spansOf(line)} ${line.fields.message}`);
const CHAT_LINES = [
  "ws.open joined",
  "ws.open ws opened",
  "ws.message heard",
  "ws.message heard",
  "ws.close left",
  "ws.close ws closed",
];

test.for([
  ["ws", "mjs"],
  ["ws", "cjs"],
  ["ws-7", "mjs"],
  ["ws-7", "cjs"],
])("%s as %s handles each message in a span that names its connection", async ([name, format]) => {
  const { lines, stdout } = await underFlag(library(name) + CHAT, { format, env });
  expect([linesOf(lines, "/a"), linesOf(lines, "/b")]).toEqual([CHAT_LINES, CHAT_LINES]);
  const ids = new Set(lines.filter(({ span }) => span.path).map(({ span }) => span.requestId));
  expect([...ids]).toEqual(["first", expect.stringMatching(/^[\da-f-]{36}$/)]);
  expect(lines.find(({ fields }) => fields.message === "ws closed").fields).toMatchObject({
    code: 1000,
    messages: 2,
  });
  // A client's messages are not those of the request that opened it.
  const answers = lines.filter(({ fields }) => fields.message === "answered");
  expect(answers.map(({ spans }) => spans)).toMatchObject(
    Array(4).fill([{ name: "ws.message", host: expect.stringContaining("127.0.0.1:") }]),
  );
  expect(stdout).not.toContain(SECRET);
});

test("a message's span lasts until its async listeners are done", async () => {
  const { lines, stdout } = await underFlag(library("ws") + CHAT, { env: { ...env, TRACE_LOG: "debug" } });
  const [heard, handled] = ["ws.message heard", "ws.message ws message handled"];
  expect(linesOf(lines, "/a").slice(2, 6)).toEqual([heard, handled, heard, handled]);
  expect(stdout).not.toContain(SECRET);
});

test("a listener's error is logged with its connection, reaches the process as before, and quotes no message", async () => {
  const { lines, stdout, stderr } = await underFlag(
    `${library("ws")}
    let served;
    for (const event of ["uncaughtException", "unhandledRejection"])
      process.on(event, (error) => (print(event, error.name), served.terminate()));
    const LISTENERS = {
      "/sync": () => { throw new TypeError("no room"); },
      "/async": async (data) => JSON.parse(await data),
      "/handled": () => {
        const promise = Promise.reject(new Error("handled"));
        promise.catch(() => served.terminate());
        return promise;
      },
    };
    new Server({ server }).on("connection", (socket, req) => (served = socket.once("message", LISTENERS[req.url])));
    for (const path of Object.keys(LISTENERS)) {
      const client = await connect(path);
      client.send("${SECRET}");
      await once(client, "close");
    }
    server.close();`,
    { env: { ...env, TRACE_LOG: "warn" } },
  );
  expect(stderr).toBe('["uncaughtException","TypeError"]\n["unhandledRejection","SyntaxError"]\n');
  expect(lines.filter(({ target }) => target === "ws")).toMatchObject([
    {
      level: "ERROR",
      fields: { message: "ws message failed", path: "/sync", error: { message: "no room" } },
    },
    {
      level: "ERROR",
      fields: { path: "/async", requestId: expect.any(String), error: { name: "SyntaxError" } },
    },
  ]);
  expect(stdout).not.toContain(SECRET);
});

test("a connection's id follows the options of the servers", async () => {
  const { lines } = await underFlag(`
    const servers = { requestIdHeader: false, generateRequestId: (req) => "id" + req.url.slice(0, 2) };
    (await load("@trace/auto")).autoInstrument({ servers, clients: false });
    ${library("ws")} ${CHAT}`);
  expect(new Set(lines.flatMap(({ span }) => span.requestId ?? []))).toEqual(new Set(["id/a", "id/b"]));
});

test("an event of socket.io is in the span of its message", async () => {
  const { lines } = await underFlag(
    `const server = (await load("node:http")).createServer();
    const io = new (await load("socket.io")).Server(server);
    io.on("connection", (socket) => socket.on("order", (text, answer) => answer(log.info("ordered") ?? text)));
    const client = (await load("socket.io-client")).io("http://" + (await listen(server)), { transports: ["websocket"] });
    print(await client.emitWithAck("order", "tea"));
    client.close();
    await io.close();`,
    { format: "cjs", env },
  );
  expect(linesOf(lines, "/socket.io/")).toContain("ws.message ordered");
});

test("ws is traced inside a bundle", async () => {
  const source = `
    import { tracer } from "@trace/core";
    import { WebSocket, WebSocketServer as Server } from "ws";
    const [log, print, load] = [tracer("app"), () => {}, (name) => process.getBuiltinModule(name)];
    const listen = (server) => new Promise((done) => server.listen(0, "127.0.0.1", () => done("127.0.0.1:" + server.address().port)));
    ${SETUP} ${CHAT}`;
  expect(linesOf((await runBundled(source, { env })).lines, "/a")).toEqual(CHAT_LINES);
});
