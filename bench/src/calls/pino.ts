import pino, { type Logger } from "pino";
import { pinoOutput } from "./pino-output.ts";
import { type Contender, FAILURE, MESSAGE, ORDER, pathOf, shape, type WorkName } from "./work.ts";

// At module level, as an application holds its logger, which lets V8 treat it as a constant.
const [, , variant, , path = ""] = process.argv;
const [sink, flush] = pinoOutput(variant, path);
const log: Logger = pino({ base: null }, sink);

export function create(_path: string, _work: WorkName): Contender {
  const inner = log
    .child({ method: "POST", request: 7 })
    .child({ user: 42, plan: "gold" })
    .child({ table: "orders", shard: 3 });
  return {
    flush,
    loops: {
      event(count: number): void {
        for (let id = 0; id < count; id++) log.info({ id, path: "/api/orders", ok: true }, MESSAGE);
      },
      varied(count: number): void {
        for (let id = 0; id < count; id++) log.info({ id, path: pathOf(id), ok: id % 3 === 0 }, MESSAGE);
      },
      disabled(count: number): void {
        for (let id = 0; id < count; id++) log.debug({ id, path: "/api/orders", ok: true }, MESSAGE);
      },
      spans(count: number): void {
        for (let id = 0; id < count; id++) inner.info({ id, path: "/api/orders", ok: true }, MESSAGE);
      },
      shapes(count: number): void {
        for (let id = 0; id < count; id++) log.info(shape(id), MESSAGE);
      },
      nested(count: number): void {
        for (let id = 0; id < count; id++) log.info({ id, order: ORDER }, MESSAGE);
      },
      error(count: number): void {
        for (let id = 0; id < count; id++) log.warn({ id, err: FAILURE }, MESSAGE);
      },
    },
    logElsewhere(count: number): void {
      const db = log.child({}, { level: "debug" });
      for (let id = 0; id < count; id++) db.debug({ id, path: "/api/orders", ok: true }, MESSAGE);
    },
  };
}
