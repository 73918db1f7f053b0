// The portable packages, as built. This one file runs unchanged in every runtime, and prints what it saw last.
import { currentSpan, flush, spanTrace, tracer, withDefault } from "@trace/core";
import { compact, fmtLayer, full, init, json, logfmt, pretty } from "@trace/fmt";
import { capture, expected, mockSubscriber } from "@trace/mock";
import { decodeJsonLines, encodeJsonLine, recordLayer, replayer, toJson } from "@trace/serde";
import { registry, reloadable } from "@trace/subscriber";
import { observe, pause } from "./observe.js";

const log = tracer("shop");
const checkout = (user = 42) => log.inSpan("checkout", { user }, () => log.info("paid", { note: "café\n" }));

function printer(format = full({ time: false })) {
  const lines = [];
  return { lines, layer: fmtLayer({ format, ansi: false, writer: (line) => lines.push(line) }) };
}

function printed(fn, format, options) {
  const { lines, layer } = printer(format);
  withDefault(registry(options).with(layer), fn);
  return lines.join("");
}

function orderedMock(fn) {
  const [subscriber, handle] = mockSubscriber()
    .enter("checkout")
    .event(expected.event("paid"))
    .exit("checkout")
    .only()
    .runWithHandle();
  withDefault(subscriber, fn);
  try {
    handle.assertFinished();
    return "passed";
  } catch {
    return "failed";
  }
}

const seen = await observe({
  formats: () =>
    [full, compact, pretty, logfmt, json].map((format) =>
      printed(checkout, format({ time: false, location: false })),
    ),

  values() {
    const loop = { big: 2n ** 64n, map: new Map([["a", 1]]), set: new Set([1]), date: new Date(0) };
    return toJson(Object.assign(loop, { url: new URL("http://localhost/a"), loop }));
  },

  errors() {
    const error = Object.assign(new TypeError("outer", { cause: new Error("inner") }), { code: "E" });
    const { name, message, code, cause, stack } = JSON.parse(toJson(error));
    return [name, message, code, cause.message, stack.includes("smoke.js")];
  },

  hostileValues() {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const line = printed(() => log.info("m", { ok: 1, proxy, token: "S3" }), json(), { redact: ["token"] });
    return [JSON.parse(line).fields.ok, line.includes("S3")];
  },

  filters() {
    const filter = reloadable("warn,[checkout{user=42}]=info");
    const { lines, layer } = printer(json());
    withDefault(registry().with(filter).with(layer), () => {
      for (const user of [41, 42]) checkout(user);
      filter.reload("info");
      checkout(43);
    });
    return lines.map((line) => JSON.parse(line).span.user);
  },

  async records() {
    const records = [];
    withDefault(registry().with(recordLayer((record) => records.push(structuredClone(record)))), checkout);
    const { lines, layer } = printer();
    const replay = replayer(registry().with(layer));
    for await (const record of decodeJsonLines(new Blob(records.map(encodeJsonLine)).stream()))
      replay(record);
    return lines.join("");
  },

  mocks() {
    const { events, spans } = capture(checkout);
    return [spans[0].name, events[0].message, orderedMock(checkout), orderedMock(() => log.info("paid"))];
  },

  async spanLife() {
    const { result, spans } = await capture(() =>
      log.inSpan("job", () => pause().then(() => JSON.parse("{"))).catch(spanTrace),
    );
    return [spans.length, result.map(({ metadata, ended }) => [metadata.name, ended])];
  },

  async context() {
    const user = () => currentSpan()?.fields.user ?? null;
    const work = async (span) => {
      const [before, bound] = [user(), span.bind(user)];
      await pause();
      return { before, afterAwait: user(), bound: bound() };
    };
    return (await capture(() => Promise.all([1, 2].map((n) => log.inSpan("job", { user: n }, work))))).result;
  },

  async resumptions() {
    let resumed = false;
    const layer = { needs: { resumptions: true }, onEnter: (_span, _ctx, again) => (resumed ||= again) };
    await withDefault(registry().with(layer), () => log.inSpan("job", () => pause()));
    return resumed;
  },

  location() {
    const here = () => {
      log.info("here");
      return Number(/smoke\.js:(\d+)/.exec(new Error().stack)[1]) - 1;
    };
    const { lines, layer } = printer(json({ location: true }));
    const wanted = withDefault(registry().with(layer), here);
    const { file, line } = JSON.parse(lines[0]);
    return [file?.split("/").at(-1), line === wanted];
  },
});

init({ format: full({ time: false }), ansi: false });
checkout();
log.debug("unwanted");
await flush();
console.log(JSON.stringify(seen));
