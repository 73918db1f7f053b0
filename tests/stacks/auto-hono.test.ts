import { expect, test } from "vitest";
import { runBundled, underFlag } from "./support/flag.ts";
import { nodeVersion } from "./support/project.ts";

const env = { TRACE_AUTO_DISABLE: "clients" };

const program = (name, preset, fetch = "app.fetch") => `
  const { Hono } = await load("${name}${preset}");
  const { HTTPException } = await load("${name}/http-exception");
  const { matchedRoutes } = await load("${name}/route");
  const { createAdaptorServer } = await load("@hono/node-server");
  const broken = () => { throw new TypeError("no stock"); };
  const app = new Hono().basePath("/v1").onError((error, c) => error.getResponse?.() ?? c.text("sorry", 500));
  app.get("/orders/:id", (c) => (log.info("handled"), c.text("ok")));
  app.get("/sync/:id", broken);
  app.get("/async/:id", async () => broken());
  app.use("/admin/*", async (c, next) => { throw new HTTPException(401); });
  app.get("/admin/:page", (c) => c.text("ok"));
  app.use("/shop/*", async (c, next) => void (await next()));
  const shop = new Hono().onError((error, c) => c.text("closed", 503));
  shop.all("/items/:id", async (c) => broken());
  shop.get("/routes", (c) => c.json([app.routes.length, matchedRoutes(c).map((route) => app.routes.includes(route))]));
  app.route("/shop", shop);
  app.get("/shop/forgot", () => {});
  app.get("/next/:id", (c, next) => next());
  app.get("/next/*", (c) => c.text("second"));
  app.get("/inner", async (c) => c.text("inner gave " + (await app.request("/v1/sync/1", {}, c.env)).status));
  const server = createAdaptorServer({ fetch: ${fetch} });
  const host = await listen(server);
  for (const path of ${JSON.stringify(Object.keys(EXPECTED))}) {
    const response = await fetch("http://" + host + "/v1" + path);
    print(response.status, await response.text(), [...response.headers.keys()]);
  }
  server.close();`;

const EXPECTED = {
  "/orders/1": ["/v1/orders/:id", "request completed", 200, undefined],
  "/sync/1": ["/v1/sync/:id", "request failed", 500, "no stock"],
  "/async/1": ["/v1/async/:id", "request failed", 500, "no stock"],
  "/admin/users": ["/v1/admin/:page", "request completed", 401, undefined],
  "/shop/items/1": ["/v1/shop/items/:id", "request failed", 503, "no stock"],
  "/shop/routes": ["/v1/shop/routes", "request completed", 200, undefined],
  "/shop/forgot": ["/v1/shop/forgot", "request failed", 500, "the handler returned no response"],
  "/next/1": ["/v1/next/*", "request completed", 200, undefined],
  "/inner": ["/v1/inner", "request completed", 200, undefined],
  "/shop/nothing": [undefined, "request completed", 404, undefined],
};

const summary = ({ span, fields }) => [span.route, fields.message, fields.status, fields.error?.message];
const HANDLED = ["/v1/orders/:id", "handled", undefined, undefined];

test.for([
  ["hono", "", "mjs"],
  ["hono", "", "cjs"],
  ["hono", "/tiny", "cjs"],
  ["hono-5", "", "mjs", nodeVersion(22)],
  ["hono-5", "", "cjs"],
  ["hono-5", "/tiny", "mjs"],
  ["hono-5", "/quick", "mjs"],
])(
  "%s%s as %s gets each route and thrown error, and answers the same",
  async ([name, preset, format, node]) => {
    const { lines } = await underFlag(program(name, preset), { format, node, env });
    expect(lines.map(summary)).toEqual([HANDLED, ...Object.values(EXPECTED)]);
  },
);

test("the request is found when the program gives Hono an env of its own", async () => {
  const { lines } = await underFlag(program("hono", "", "(request) => app.fetch(request, { db: 1 })"), {
    env,
  });
  expect(lines.map(summary)).toEqual([HANDLED, ...Object.values(EXPECTED)]);
});

const bundled = (setUp) => `
  import { serve } from "@hono/node-server";
  import { autoInstrument } from "@trace/auto";
  import * as hono from "hono";
  ${setUp}
  const app = new hono.Hono().get("/orders/:id", (c) => c.text("ok"));
  const server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" }, async ({ port }) => {
    await (await fetch("http://127.0.0.1:" + port + "/orders/1")).text();
    server.close();
  });`;

test("Hono in a bundle is traced when it is passed in modules", async () => {
  const { lines, stderr } = await runBundled(
    bundled("autoInstrument({ clients: false, modules: { hono } });"),
  );
  expect([lines.map(summary), stderr]).toEqual([[["/orders/:id", "request completed", 200, undefined]], ""]);
});

test("otherwise it gets one warning", async () => {
  const { stderr } = await runBundled(bundled(""));
  expect(stderr).toMatch(/^@trace\/auto: hono is inside a bundle, so it is not traced; .*\n$/);
});
