// What a service under the flag sends on, by the rules of W3C Trace Context and of the OpenTelemetry SDK.
import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { describe, expect, test, vi } from "vitest";
import { jsonLines } from "../support/process.ts";
import { collector, serve } from "./support/collector.ts";
import { startNode } from "./support/project.ts";

const TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";
const PARENT = "00f067aa0ba902b7";
const VALID = `00-${TRACE}-${PARENT}-01`;

/** Starts a service that makes three calls for each request. `ask` gives the headers of those calls. */
async function service(env, setUp = "") {
  const echo = await serve((req, res) => res.end(JSON.stringify(req.headers)));
  const { output, child, done } = startNode(
    `import { once } from "node:events";
    import { createServer, get } from "node:http";
    import { json } from "node:stream/consumers";
    import { tracer } from "@trace/core";
    ${setUp}
    const byFetch = async () => (await fetch("${echo}")).json();
    const byGet = async () => json((await once(get("${echo}"), "response"))[0]);
    const server = createServer(async (req, res) => {
      tracer("shop").warn("handling");
      res.end(JSON.stringify(await Promise.all([byFetch(), byGet(), byFetch()])));
    });
    server.listen(0, "127.0.0.1", () => console.error(server.address().port));`,
    { flags: ["--import", "@trace/auto/register"], env },
  );
  await vi.waitFor(() => expect(output.stderr).toMatch(/^\d+\n/), 60_000);
  const port = Number.parseInt(output.stderr, 10);
  async function ask(...headers) {
    const sent = request({ host: "127.0.0.1", port, headers: ["Host", "shop", ...headers] }).end();
    return json((await once(sent, "response"))[0]);
  }
  return { ask, stop: () => child.kill() && done };
}

const CONTINUED = [
  ...["TraceParent", "TRACEPARENT"].map((name) => [name, VALID]),
  ["traceparent", `\t ${VALID} \t`],
  ["traceparent", `cc${VALID.slice(2)}`],
  ["traceparent", `cc${VALID.slice(2)}-later-parts`],
];

const RESTARTED = [
  [],
  ["trace-parent", VALID],
  ["trace.parent", VALID],
  ["traceparent", VALID, "traceparent", VALID.replace("4b", "5b")],
  ...[
    ["ff", ".0", "0.", "0", "000", "0000"].map((version) => `${version}-${TRACE}-${PARENT}-01`),
    ["0".repeat(32), `.${TRACE.slice(1)}`, `${TRACE.slice(1)}.`, `${TRACE}1`, TRACE.slice(1)].map(
      (id) => `00-${id}-${PARENT}-01`,
    ),
    ["0".repeat(16), `.${PARENT.slice(1)}`, `${PARENT.slice(1)}.`, `${PARENT}1`, PARENT.slice(1)].map(
      (id) => `00-${TRACE}-${id}-01`,
    ),
    [".0", "0.", "1", "001", "01.", "01-later"].map((flags) => `00-${TRACE}-${PARENT}-${flags}`),
    [`cc${VALID.slice(2)}.later`, VALID.toUpperCase()],
  ]
    .flat()
    .map((header) => ["traceparent", header]),
];

const numbered = (count) => Array.from({ length: count }, (_, n) => `k${n}=${n}`).join();
const EVERY_VALUE = String.fromCharCode(...Array.from({ length: 95 }, (_, n) => n + 32)).replace(/[,=]/g, "");
const long = (key) => `${key}=${"x".repeat(250)}`;

/** The `tracestate` headers that come in, and the one that goes out. */
const STATES = [
  [["a=1,b=2", "", "c=3"], "a=1,b=2,c=3"],
  [["\t a=1 \t,\t b=2 \t"], "a=1,b=2"],
  [[`az09_-*/@az09_-*/=${EVERY_VALUE}`], `az09_-*/@az09_-*/=${EVERY_VALUE}`],
  [[numbered(32)], numbered(32)],
  [["a=1", `${"z".repeat(256)}=1`], `a=1,${"z".repeat(256)}=1`],
  [["", "a=1", ""], "a=1"],
  [["a=1,a=2", "a=1"], "a=1,a=2,a=1"],
  // The first edition of the standard did not allow these keys.
  ...["a@", "a@@b", "a@b@c", "1a", `${"t".repeat(242)}@v`, `t@${"v".repeat(15)}`].map((key) => [
    [`${key}=1,z=2`],
    `${key}=1,z=2`,
  ]),
  [[`${"t".repeat(241)}@${"v".repeat(14)}=1`], `${"t".repeat(241)}@${"v".repeat(14)}=1`],
  [[..."abcdefghij"].map(long).concat("k=1"), `${long("a")},${long("b")},k=1`],
  ...[
    "",
    numbered(33),
    `a=1,${"z".repeat(257)}=1`,
    "a =1",
    "A=1",
    "a.b=1",
    "@a=1,b=2",
    "a=1=2",
    "a=,b=2",
  ].map((header) => [[header], undefined]),
];

describe.for(["info", "warn"])("at %s", (TRACE_LOG) => {
  test.for(["without", "with"])("%s OTLP, the calls of a request follow W3C's rules", async (mode) => {
    const { ask } = await service({ TRACE_LOG, ...(mode === "with" && (await collector()).env) });
    async function traceAfter(headers) {
      const sent = (await ask(...headers)).map(({ traceparent }) => traceparent);
      expect(sent).toEqual(
        new Array(3).fill(expect.stringMatching(/^00-(?!0{32})[\da-f]{32}-[\da-f]{16}-01$/)),
      );
      const distinct = (index) => new Set(sent.map((header) => header.split("-")[index]));
      expect([distinct(1).size, distinct(2).add(PARENT).size]).toEqual([1, 4]);
      return sent[0].split("-")[1];
    }
    for (const headers of CONTINUED) expect(await traceAfter(headers), String(headers)).toBe(TRACE);
    for (const headers of RESTARTED)
      expect(String(headers).toLowerCase()).not.toContain(await traceAfter(headers));

    for (const [sent, passed] of Object.entries({
      "00": "00",
      "02": "02",
      "03": "03",
      ff: "03",
      "08": "00",
    })) {
      const calls = await ask("traceparent", VALID.slice(0, -2) + sent);
      expect(calls.map(({ traceparent }) => traceparent.slice(-2))).toEqual([passed, passed, passed]);
    }
    for (const [sent, passed] of STATES) {
      const calls = await ask("traceparent", VALID, ...sent.flatMap((header) => ["TraceState", header]));
      expect(calls.map(({ tracestate }) => tracestate)).toEqual([passed, passed, passed]);
    }
    for (const headers of [
      ["tracestate", "a=1"],
      ["traceparent", "00", "tracestate", "a=1"],
      ["traceparent", VALID, "trace-state", "a=1", "trace.state", "a=1"],
    ])
      expect((await ask(...headers))[0]).not.toHaveProperty("tracestate");
  });

  const withSdk = async (variables, setUp) => {
    const { env, ...received } = await collector();
    return { ...received, ...(await service({ ...env, TRACE_LOG, ...variables }, setUp)) };
  };

  test("always_off is passed on with the baggage, and the lines and log records have the same trace id", async () => {
    const { ask, stop, spans, records } = await withSdk({ OTEL_TRACES_SAMPLER: "always_off" });
    const calls = await ask("baggage", "tenant=acme");
    const { stdout } = await stop();
    const traceId = calls[0].traceparent.split("-")[1];
    const traceparent = expect.stringMatching(`^00-${traceId}-\\w{16}-00$`);
    expect(calls).toMatchObject(new Array(3).fill({ traceparent, baggage: "tenant=acme" }));
    expect([spans(), jsonLines(stdout)[0].traceId, records()[0].traceId]).toEqual([[], traceId, traceId]);
  });

  test("OTEL_PROPAGATORS chooses the headers that are read and sent, and a key that is no header's name is left out", async () => {
    const { ask } = await withSdk({ OTEL_PROPAGATORS: "b3,baggage,jaeger" });
    for (const call of await ask("b3", `${TRACE}-${PARENT}-1`, "baggage", "a%0D%0Ab=1,c=2")) {
      expect(call).toMatchObject({ b3: expect.stringMatching(`^${TRACE}-(?!${PARENT})`), "uberctx-c": "2" });
      expect(call).not.toHaveProperty("traceparent");
    }
  });

  test("only what the filter enables is exported, and each call names its own span", async () => {
    const { ask, stop, spans } = await withSdk({}, 'process.on("SIGTERM", () => process.exit());');
    const parents = (await ask()).map(({ traceparent }) => traceparent.split("-")[2]);
    await stop();
    const calls = spans().filter(({ kind }) => kind === 3);
    expect([spans().length, calls.map(({ spanId }) => spanId).sort()]).toEqual(
      TRACE_LOG === "info" ? [4, parents.sort()] : [0, []],
    );
  });

  test("with no propagator nothing is sent", async () => {
    const { ask } = await withSdk({ OTEL_PROPAGATORS: "none" });
    expect(JSON.stringify(await ask("traceparent", VALID))).not.toContain(TRACE);
  });

  test("with no exporter of spans, and beside OpenTelemetry's undici instrumentation, each header is sent once", async () => {
    const { ask } = await withSdk(
      { OTEL_TRACES_EXPORTER: "none" },
      'import { UndiciInstrumentation } from "@opentelemetry/instrumentation-undici"; new UndiciInstrumentation();',
    );
    const traceparent = expect.stringMatching(`^00-${TRACE}-\\w{16}-01$`);
    expect(await ask("traceparent", VALID, "baggage", "a=1")).toMatchObject(
      new Array(3).fill({ traceparent, baggage: "a=1" }),
    );
  });
});
