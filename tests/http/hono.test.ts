import { traceRequests as traceHandler } from "@trace/http/fetch";
import { traceRequests } from "@trace/http/hono";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { streamSSE } from "hono/streaming";
import { expect, test } from "vitest";
import { record } from "./harness.ts";

function create(options) {
  const users = new Hono()
    .get("/:id", (c, next) => (c.req.param("id") === "me" ? next() : c.text("user")))
    .get("/me", (c) => c.text("me"));
  const refuse = (_c, _next) => Promise.reject(new HTTPException(401));
  return new Hono()
    .onError((error, c) => c.text("sorry", error.status ?? 500))
    .use(traceRequests(options))
    .use("/admin/*", refuse)
    .route("/users", users)
    .get("/admin/jobs/:job", (c) => c.text("job"))
    .get("/events", (c) => streamSSE(c, (stream) => stream.writeSSE({ data: "hi" })))
    .get("/moved", () => Response.redirect("http://localhost/users/me"))
    .get("/nothing", () => {});
}

test.each([
  ["/users/7", "/users/:id", 200],
  ["/users/me", "/users/me", 200],
  ["/admin/jobs/3", "/admin/jobs/:job", 401],
])("%s has the route %s and the status %i, and is no failure", async (path, route, status) => {
  const { requests } = record();
  await create().request(path);
  expect((await requests())[0]).toMatchObject({ fields: { route, status }, failure: undefined });
});

test("a handler that returns nothing fails the span", async () => {
  const { requests } = record();
  expect((await create().request("/nothing")).status).toBe(500);
  expect((await requests())[0].failure.error.message).toBe("the handler returned no response");
});

test("server-sent events keep the span open until they are read, but not for HEAD", async () => {
  const { opened } = record();
  const response = await create().request("/events");
  expect([opened[0].ended, await response.text(), opened[0].ended]).toEqual([false, "data: hi\n\n", true]);
  await create().request("/events", { method: "HEAD" });
  expect(opened[1].ended).toBe(true);
});

test("the id is echoed on a response whose headers cannot be changed", async () => {
  const { status, headers } = await create({ echoRequestId: true }).request("/moved", {
    headers: { "x-request-id": "r-1" },
  });
  expect([status, headers.get("location"), headers.get("x-request-id")]).toEqual([
    302,
    "http://localhost/users/me",
    "r-1",
  ]);
});

test("a request that passes two traceRequests has one span, and another when it is sent again", async () => {
  const { closed } = record();
  const [handle, request] = [traceHandler(create().fetch), new Request("http://localhost/users/7")];
  await handle(request);
  await handle(request);
  expect(closed.map(({ fields }) => fields.route)).toEqual(["/users/:id", "/users/:id"]);
});

test("a fetch handler gets its this and further arguments, and its response is passed on untouched", async () => {
  record();
  const response = new Response("ok");
  const seen = [];
  const server = {
    fetch: traceHandler(function (_request, env) {
      seen.push(this, env);
      return env === "upgrade" ? undefined : response;
    }),
  };
  expect(await server.fetch(new Request("http://localhost/"), "env")).toBe(response);
  expect(await server.fetch(new Request("http://localhost/"), "upgrade")).toBeUndefined();
  expect(seen).toEqual([server, "env", server, "upgrade"]);
});
