import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { Readable } from "node:stream";
import axios from "axios";
import got from "got";
import { HttpProxyAgent } from "http-proxy-agent";
import * as undici from "undici";
import * as undici5 from "undici-5";
import * as undici6 from "undici-6";
import { afterAll, beforeAll, describe } from "vitest";
import { keepsContract } from "../support/contract.ts";
import { freePort } from "../support/server.ts";

let origin;
let nowhere;

/** It is also a proxy, which answers for any host. */
const server = createServer((req, res) => {
  const [, how] = new URL(req.url, origin).pathname.split("/");
  if (how === "hang") return;
  if (how === "upload") return req.resume().on("end", () => res.end());
  if (how === "reset") return req.socket.destroy();
  res.statusCode = how === "down" ? 503 : 200;
  res.write("a", () =>
    setTimeout(() => (how === "break" ? res.destroy() : how !== "endless" && res.end("b")), 5),
  );
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  origin = `http://127.0.0.1:${server.address().port}`;
  nowhere = `http://127.0.0.1:${await freePort()}`;
});
afterAll(() => server.close().closeAllConnections());

const url = (how, { mark, secret }, base = origin) => `${base}/${how}/${mark}?key=${secret}`;

/** Reads a body through its events. How it is split into chunks varies. */
const listen = (body, seen) =>
  new Promise((resolve) => {
    body
      .once("data", () => seen("data"))
      .on("error", (error) => resolve(seen(error)))
      .on("end", () => resolve(seen("end")));
  });

describe.for([
  ["7", undici],
  ["6", undici6],
  ["5", undici5],
])("undici %s", ([, library]) => {
  const read = (how) => async (dispatcher, probe) =>
    listen((await library.request(url(how, probe), { dispatcher })).body, probe.seen);
  const upload = (wrap) => async (dispatcher, probe) => {
    async function* parts() {
      for (const part of ["a", probe.secret]) yield probe.seen("pulled") ?? part;
    }
    const { body } = await library.request(url("upload", probe), {
      dispatcher,
      method: "POST",
      body: wrap(parts()),
    });
    return body.text();
  };
  keepsContract({
    connect: (idle) => new library.Agent({ connections: 2 }).on("connect", idle).on("disconnect", idle),
    close: (agent) => agent.destroy(),
    calls: {
      request: read("ok"),
      "a generator as the body": upload((parts) => parts),
      "a stream as the body": upload((parts) => Readable.from(parts)),
      fetch: async (dispatcher, probe) => (await library.fetch(url("ok", probe), { dispatcher })).text(),
      async "an abort with a reason of its own"(dispatcher, probe) {
        const controller = new AbortController();
        await library.fetch(url("endless", probe), { dispatcher, signal: controller.signal });
        controller.abort(new Error("no longer needed"));
      },
    },
    failures: {
      "a 503": read("down"),
      "a body that breaks off": read("break"),
      "a reset": read("reset"),
      timeout: (dispatcher, probe) => library.request(url("hang", probe), { dispatcher, headersTimeout: 10 }),
      forgotten: (dispatcher, probe) =>
        new Promise(
          (resolve) => void library.request(url("ok", probe, nowhere), { dispatcher }).finally(resolve),
        ),
    },
  });
});

describe("Node's fetch", () => {
  const read = (how, options) => async (dispatcher, probe) =>
    (await fetch(url(how, probe), { dispatcher, ...options?.() })).text();
  keepsContract({
    connect: () => new undici.Agent({ connections: 2 }),
    close: (agent) => agent.destroy(),
    calls: {
      text: read("ok"),
      "a body that is cancelled": async (_, probe) => (await fetch(url("endless", probe))).body.cancel(),
    },
    failures: {
      "a body that breaks off": read("break"),
      timeout: (_, probe) => fetch(url("hang", probe), { signal: AbortSignal.timeout(500) }),
    },
  });
});

describe.for([
  ["an agent", () => new Agent({ maxSockets: 2 })],
  ["an agent that keeps connections", () => new Agent({ keepAlive: true, maxSockets: 2 })],
  ["a proxy's agent", () => new HttpProxyAgent(origin, { keepAlive: true, maxSockets: 2 })],
])("node:http with %s", ([name, connect]) => {
  const call =
    (how, prepare = (sent) => sent.end(), options = {}) =>
    (agent, probe) =>
      new Promise((resolve) => {
        const sent = request(url(how, probe), { agent, ...options }, (response) =>
          resolve(listen(response, probe.seen)),
        );
        prepare(
          sent.on("socket", () => probe.seen("socket")).on("error", (error) => resolve(probe.seen(error))),
        );
      });
  keepsContract({
    connect,
    close: (agent) => agent.destroy(),
    calls: {
      listeners: call("ok"),
      "a body that is written once there is a socket": call(
        "ok",
        (sent) => sent.on("socket", () => sent.end("x")),
        { method: "POST" },
      ),
      axios: async (httpAgent, probe) =>
        (await axios.get(url("ok", probe), { httpAgent, proxy: false })).data,
      got: (http, probe) => got(url("ok", probe), { agent: { http } }).text(),
      async "a response that is left early"(agent, probe) {
        const [response] = await once(request(url("endless", probe), { agent }).end(), "response");
        for await (const chunk of response) return String(chunk);
      },
    },
    failures: {
      "a 503": call("down"),
      "a body that breaks off": call("break"),
      "a reset": call("reset"),
      timeout: call("hang", (sent) => sent.setTimeout(20, () => sent.destroy()).end()),
      "a timeout of axios": (httpAgent, probe) =>
        axios.get(url("hang", probe), { httpAgent, proxy: false, timeout: 20 }),
      "a signal that times axios out": (httpAgent, probe) =>
        axios.get(url("hang", probe), { httpAgent, proxy: false, signal: AbortSignal.timeout(500) }),
      "a signal that times got out": (http, probe) =>
        got(url("hang", probe), { agent: { http }, retry: { limit: 0 }, signal: AbortSignal.timeout(500) }),
      "a timeout of got": (http, probe) =>
        got(url("hang", probe), { agent: { http }, retry: { limit: 0 }, timeout: { response: 20 } }),
      ...(!name.includes("proxy") && {
        "refused before the first write": (agent, probe) =>
          once(request(url("ok", probe, nowhere), { agent, method: "POST" }), "error"),
        "no listener": (agent, probe) =>
          new Promise((resolve) =>
            request(url("ok", probe, nowhere), { agent })
              .end()
              .on("socket", (socket) => socket.on("close", () => resolve())),
          ),
      }),
    },
  });
});
