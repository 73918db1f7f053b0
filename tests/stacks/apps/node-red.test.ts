import { expect, test } from "vitest";
import { HOST } from "../support/server.ts";
import { EACH_THEIR_OWN, ownersOf, SECRET, visit } from "./visit.ts";

/** Wires the nodes one after the other. */
const chain = (name, ...nodes) =>
  nodes.map((node, index) => ({
    id: `${name}${index}`,
    z: "tab",
    wires: index + 1 < nodes.length ? [[`${name}${index + 1}`]] : [],
    ...node,
  }));

const flows = (port) => [
  { id: "tab", type: "tab" },
  ...chain(
    "order",
    { type: "http in", method: "post", url: "/orders/:user" },
    { type: "function", outputs: 1, func: "node.log('order of ' + msg.req.params.user); return msg;" },
    { type: "delay", pauseType: "delay", timeout: "20", timeoutUnits: "milliseconds", outputs: 1 },
    {
      type: "http request",
      method: "GET",
      ret: "txt",
      url: `http://${HOST}:${port}/stock/{{req.params.user}}`,
    },
    { type: "function", outputs: 1, func: "node.warn('low stock for ' + msg.req.params.user); return msg;" },
    { type: "http response" },
  ),
  ...chain(
    "stock",
    { type: "http in", method: "get", url: "/stock/:user" },
    { type: "function", outputs: 1, func: "msg.payload = 'three'; return msg;" },
    { type: "http response" },
  ),
];

/** A tool for wiring up flows, on Express and got, which logs with the console. */
const NODE_RED = {
  main: "node-red/red.js",
  ready: /Started flows/,
  args: () => ["--no-telemetry", "--userDir", ".", "--settings", "settings.cjs", "flows.json"],
  files: (port) => ({
    "package.json": "{}",
    "flows.json": JSON.stringify(flows(port)),
    "settings.cjs": `module.exports = ${JSON.stringify({ uiHost: HOST, uiPort: port, credentialSecret: false })}`,
  }),
  statuses: [200, 200, 404, 200],
  async session(user, send) {
    await send("POST", `/orders/${user}`, { card: SECRET });
    await send("GET", "/flows");
    await send("GET", `/${user}-missing`);
    await send("POST", `/orders/${user}`, { card: SECRET });
  },
};

test("Node-RED's adopted lines and its calls are under their request, whose trace the called flow continues", async () => {
  const { lines, prose } = await visit(NODE_RED, { TRACE_AUTO_LOGS: "adopt" });
  expect(prose).toEqual([]);
  expect(ownersOf(lines, ({ message }) => message)).toEqual(EACH_THEIR_OWN);
  expect(ownersOf(lines, ({ url }) => url)).toEqual(EACH_THEIR_OWN);
  const tracesOf = (route, user) =>
    lines
      .filter(
        (line) => line.message === "request completed" && line.route === route && line.path.endsWith(user),
      )
      .map(({ traceId }) => traceId);
  expect(new Set(tracesOf("/orders/:user", "bob")).size).toBe(2);
  expect(tracesOf("/stock/:user", "bob")).toEqual(tracesOf("/orders/:user", "bob"));
}, 90_000);
