import { file } from "@trace/appender";
import { flush, tracer } from "@trace/core";
import { fmtLayer, json } from "@trace/fmt";
import { registry } from "@trace/subscriber";
import { type Contender, FAILURE, MESSAGE, ORDER, pathOf, shape, type WorkName } from "./work.ts";

const log = tracer("shop");

export function create(path: string, work: WorkName): Contender {
  let closed = 0;
  const writer = file(path, { buffered: true });
  registry()
    .with("info,db=debug")
    .with(
      work === "span"
        ? { onClose: () => void closed++ }
        : fmtLayer({ format: json({ currentSpan: false }), writer }),
    )
    .init();

  function event(count: number): void {
    for (let id = 0; id < count; id++) log.info(MESSAGE, { id, path: "/api/orders", ok: true });
  }

  return {
    flush,
    closedSpans: () => closed,
    loops: {
      event,
      varied(count: number): void {
        for (let id = 0; id < count; id++) log.info(MESSAGE, { id, path: pathOf(id), ok: id % 3 === 0 });
      },
      disabled(count: number): void {
        for (let id = 0; id < count; id++) log.debug(MESSAGE, { id, path: "/api/orders", ok: true });
      },
      spans(count: number): void {
        log.inSpan("request", { method: "POST", request: 7 }, () =>
          log.inSpan("checkout", { user: 42, plan: "gold" }, () =>
            log.inSpan("query", { table: "orders", shard: 3 }, () => event(count)),
          ),
        );
      },
      shapes(count: number): void {
        for (let id = 0; id < count; id++) log.info(MESSAGE, shape(id));
      },
      nested(count: number): void {
        for (let id = 0; id < count; id++) log.info(MESSAGE, { id, order: ORDER });
      },
      error(count: number): void {
        for (let id = 0; id < count; id++) log.warn(MESSAGE, { id, error: FAILURE });
      },
      span(count: number): void {
        for (let id = 0; id < count; id++) log.inSpan("checkout", { id, plan: "gold" }, () => id);
      },
    },
    logElsewhere(count: number): void {
      const db = tracer("db");
      for (let id = 0; id < count; id++) db.debug(MESSAGE, { id, path: "/api/orders", ok: true });
    },
  };
}
