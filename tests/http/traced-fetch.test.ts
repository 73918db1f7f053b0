import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { currentSpan, Level, tracer } from "@trace/core";
import { tracedFetch } from "@trace/http";
import { expect, onTestFinished, test, vi } from "vitest";
import { listen, record } from "./harness.ts";

const log = tracer("shop");

/** Answers with what it received. `/503` gives that status, and `/reset` drops the connection. */
const echo = () =>
  listen(
    createServer(async (req, res) => {
      if (req.url.startsWith("/reset")) return req.socket.destroy();
      const { method, url, headers } = req;
      res
        .writeHead(url === "/503" ? 503 : 200)
        .end(JSON.stringify({ method, url, headers, body: await text(req) }));
    }),
  );

test("a call has a span under the current one, and sends the query that it does not record", async () => {
  const { closed, events } = record();
  const origin = await echo();
  const response = await log.inSpan("job", () =>
    tracedFetch()(new URL(`${origin}/a?token=S3CRET#x`), { method: "post" }),
  );
  expect((await response.json()).url).toBe("/a?token=S3CRET");
  const [span, job] = closed;
  const outcome = { status: 200, durationMs: expect.any(Number) };
  expect(span.fields).toEqual({ method: "POST", url: `${origin}/a`, "otel.kind": "client", ...outcome });
  expect([span.metadata.name, span.parent, span.failure]).toEqual(["fetch", job, undefined]);
  expect(events).toMatchObject([
    { message: "fetch completed", fields: outcome, metadata: { target: "http::client" } },
  ]);
});

test("it can replace the global fetch, and record chosen query parameters", async () => {
  const { closed } = record();
  vi.stubGlobal("fetch", tracedFetch({ query: ["page"] }));
  onTestFinished(() => vi.unstubAllGlobals());
  await fetch(`${await echo()}/?page=2&token=S3CRET`);
  expect(closed.map(({ fields }) => fields.query)).toEqual([{ page: "2" }]);
});

const INIT = Object.freeze({
  method: "PUT",
  body: "cargo",
  headers: Object.freeze({ own: "kept", span: "stale" }),
});

test.each([
  ["options", (url) => [url, INIT]],
  ["a Request", (url) => [new Request(url, INIT)]],
  ["a Request as the options", (url) => [url, new Request(`${url}/other`, INIT)]],
])("headers are made inside the span and added to %s", async (_, toArguments) => {
  const { closed } = record();
  const traced = tracedFetch({ headers: () => ({ span: String(currentSpan().id) }) });
  const received = await (await traced(...toArguments(await echo()))).json();
  const headers = { own: "kept", span: String(closed[0].id) };
  expect([received, closed[0].fields.method]).toMatchObject([
    { method: "PUT", url: "/", body: "cargo", headers },
    "PUT",
  ]);
});

class Options {
  #method = "DELETE";
  get method() {
    return this.#method;
  }
}

const referred = (url) => new Request(url, { referrer: `${url}/cart?step=2`, referrerPolicy: "origin" });

test.each([
  ["a Request's referrer", (url) => [referred(url)]],
  ["a Request's referrer, with empty options", (url) => [referred(url), { signal: undefined }]],
  ["a referrer that options reset", (url) => [referred(url), { method: "POST" }]],
  ["a Request as the options", (url) => [url, referred(url)]],
  [
    "inherited options",
    (url) => [url, Object.create({ method: "POST", body: "cargo", headers: { a: "1" } })],
  ],
  ["options with getters", (url) => [url, new Options()]],
  ["null as the options", (url) => [url, null]],
  ["headers as pairs", (url) => [url, { headers: ["1", "2"].map((value) => ["a", value]) }]],
  ["headers as a Map", (url) => [url, { headers: new Map([["a", "1"]]) }]],
  ["a form", (url) => [new Request(url, { method: "POST", body: new URLSearchParams("a=1") })]],
])("apart from the added header, the server gets the same request, given %s", async (_, toArguments) => {
  record();
  const origin = await echo();
  const plain = await (await fetch(...toArguments(origin))).json();
  const traced = await (await tracedFetch({ headers: () => ({ span: "1" }) })(...toArguments(origin))).json();
  expect(traced).toEqual({ ...plain, headers: { ...plain.headers, span: "1" } });
});

test("baggage is added to the caller's own, whose members win", async () => {
  record();
  const traced = tracedFetch({ headers: () => ({ baggage: "tenant=other,plan=gold" }) });
  const response = await traced(await echo(), { headers: { Baggage: "tenant=acme;ttl=1, cart=7" } });
  expect((await response.json()).headers.baggage).toBe("tenant=acme;ttl=1, cart=7,plan=gold");
});

test("a wrapped function keeps its properties, and gets this, its own options and further arguments", async () => {
  const { errors, closed } = record();
  const inner = Object.assign(vi.fn(), { preconnect() {} });
  const client = { fetch: tracedFetch({ fetch: inner, headers: () => ({ span: "1" }) }) };
  expect(
    await client.fetch("/a", { next: { revalidate: 5 }, headers: { Own: "1" } }, "more"),
  ).toBeUndefined();
  expect(inner.mock.calls).toEqual([
    ["/a", { next: { revalidate: 5 }, headers: { Own: "1", span: "1" } }, "more"],
  ]);
  expect(inner.mock.contexts[0]).toBe(client);
  expect([client.fetch.preconnect, errors, closed[0].failure]).toEqual([inner.preconnect, [], undefined]);
});

test.each([
  ["a URL that cannot be made text", [Object.create(null)]],
  ["a header's name with a space", ["data:,", { headers: { "a b": "1" } }]],
  ["text as the options", ["data:,", "POST"]],
  ["text as the headers", ["data:,", { headers: "a" }]],
])("%s gets fetch's own error", async (_, args) => {
  record();
  const { message } = await fetch(...args).catch((error) => error);
  await expect(tracedFetch({ headers: () => ({ span: "1" }) })(...args)).rejects.toMatchObject({ message });
});

test.each([() => JSON.parse("{"), () => ({ a: "line\nbreak" })])(
  "bad headers are reported, and the call is made",
  async (headers) => {
    const { errors } = record();
    expect([(await tracedFetch({ headers })(await echo())).status, errors.length]).toEqual([200, 1]);
  },
);

test("a 5xx fails the span and is returned; a network error fails it and is thrown", async () => {
  const { closed, events } = record();
  const origin = await echo();
  expect((await tracedFetch()(`${origin}/503`)).status).toBe(503);
  const error = await tracedFetch()(`${origin}/reset`).catch((thrown) => thrown);
  expect([error.name, closed[0].failure.error, closed[1].failure.error === error]).toEqual([
    "TypeError",
    "HTTP 503",
    true,
  ]);
  expect(events.map(({ message, metadata }) => [message, metadata.level])).toEqual(
    Array(2).fill(["fetch failed", Level.WARN]),
  );
});

test.each([
  ["credentials", (origin) => origin.replace("//", "//ann:S3CRET@")],
  ["a query", (origin) => `${origin}/reset?token=S3CRET`],
  ["a webhook's token and no origin", () => "/services/T0/B0/S3CRET"],
  ["no origin", () => "/orders?token=S3CRET"],
  ["a bad port", () => "http://ann:S3CRET@127.0.0.1:port/"],
])("the error for a URL with %s is logged without the secret", async (_, toUrl) => {
  const { closed, events } = record();
  await expect(tracedFetch()(toUrl(await echo()))).rejects.toThrow(TypeError);
  const logged = inspect([closed[0].fields, closed[0].failure, events[0].fields], { depth: 9 });
  expect(logged).toContain("TypeError");
  expect(logged).not.toContain("S3CRET");
});

test("a webhook is called with its token, and logged without it, even by an error that quotes the path", async () => {
  const { closed, events } = record();
  const origin = await echo();
  const url = `${origin}/services/T0/B0/S3CRET`;
  async function strict(...args) {
    const response = await fetch(...args);
    throw new Error("rejected", { cause: new Error(`POST ${new URL(response.url).pathname}`) });
  }
  await expect(tracedFetch({ fetch: strict })(url)).rejects.toHaveProperty(
    "cause.message",
    "POST /services/T0/B0/S3CRET",
  );
  expect(closed[0].fields.url).toBe(`${origin}/services/T0/B0/[redacted]`);
  expect(events[0].fields.error.cause.message).toBe("POST /services/T0/B0/[redacted]");
  expect(inspect([closed[0].failure, events[0].fields], { depth: 9 })).not.toContain("S3CRET");
});

test("when the filter disables the span, a failure still names the URL", async () => {
  const { events } = record("warn");
  const origin = await echo();
  await tracedFetch()(origin);
  await tracedFetch()(`${origin}/503`);
  expect(events).toMatchObject([{ fields: { method: "GET", url: `${origin}/503`, status: 503 } }]);
});
