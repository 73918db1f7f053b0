import { configureSync, getJsonLinesFormatter, getLogger } from "@logtape/logtape";
import { batchingSink } from "./batching-sink.ts";
import { type Contender, loopsOf } from "./work.ts";

export function create(path: string): Contender {
  const sink = batchingSink(path);
  const format = getJsonLinesFormatter();
  configureSync({
    sinks: { file: (record) => sink.write(format(record)) },
    loggers: [
      { category: "shop", lowestLevel: "info", sinks: ["file"] },
      { category: ["logtape", "meta"], lowestLevel: "error", sinks: [] },
    ],
  });
  const log = getLogger("shop");
  const inner = log.with({ method: "POST", request: 7, user: 42, plan: "gold", table: "orders", shard: 3 });
  return { loops: loopsOf(log, inner), flush: sink.flush };
}
