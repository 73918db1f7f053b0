import { readFileSync } from "node:fs";
import { file } from "@trace/appender";
import { type PinoLogger, pinoDestination, pinoLogger } from "@trace/bridge";
import { flush } from "@trace/core";
import { init, json } from "@trace/fmt";
import pino from "pino";
import { batchingSink } from "../calls/batching-sink.ts";
import { median } from "../harness/suite.ts";

type Logger = Pick<PinoLogger, "info"> & { child(bindings: object, options: object): Logger };

const WARM_UPS = 4;
const TIMED = 7;
const [contender, work, path, countText] = process.argv.slice(2) as [string, string, string, string];
const count = Number(countText);

const request = { method: "GET", url: "/api/orders", host: "shop", headers: { cookie: "secret" } };
const serializers = {
  req: ({ method, url, host }: typeof request): object => ({ method, url, host }),
  res: ({ statusCode }: { statusCode: number }): object => ({ statusCode }),
};

function create(): [Logger, () => unknown] {
  if (contender === "pino") {
    const sink = batchingSink(path);
    return [pino({ name: "shop", serializers }, sink), sink.flush];
  }
  init({ filter: "info", format: json({ preset: "pino" }), writer: file(path, { buffered: true }) });
  const isShaped = contender === "pinoLogger";
  return [isShaped ? pinoLogger("shop", { serializers }) : pino({ serializers }, pinoDestination()), flush];
}

const [logger, drain] = create();

/** The calls that Fastify makes for one request. */
function serve(id: number): void {
  const child = logger.child({ reqId: `req-${id}` }, {});
  child.info({ req: request }, "incoming request");
  child.info({ res: { statusCode: 200 }, responseTime: id / 7 }, "request completed");
}

function event(id: number): void {
  logger.info({ id, url: "/api/orders", ok: true }, "order placed");
}

const step = work === "request" ? serve : event;
const times: number[] = [];
for (let run = 0; run < WARM_UPS + TIMED; run++) {
  const start = performance.now();
  for (let id = 0; id < count; id++) step(id);
  await drain();
  if (run >= WARM_UPS) times.push(((performance.now() - start) * 1e6) / count);
}

const text = readFileSync(path, "utf8");
const steps = count * (WARM_UPS + TIMED);
const occurrences = (part: string): number => text.split(part).length - 1;
const isWhole =
  occurrences("\n") === steps * (step === serve ? 2 : 1) && occurrences('"url":"/api/orders"') === steps;
if (!isWhole || text.includes("secret")) throw new Error(`${contender} did not write the lines of "${work}"`);

console.log(JSON.stringify(median(times)));
