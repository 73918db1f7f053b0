import { Writable } from "node:stream";
import winston from "winston";
import { batchingSink } from "./batching-sink.ts";
import { type Contender, loopsOf } from "./work.ts";

const TEXT = Symbol.for("message");

export function create(path: string): Contender {
  const sink = batchingSink(path);
  // An object stream takes each formatted record directly, which is faster than winston's own file transport.
  const stream = new Writable({
    objectMode: true,
    write(info: { readonly [TEXT]: string }, _encoding, done): void {
      sink.write(`${info[TEXT]}\n`);
      done();
    },
  });
  const { combine, timestamp, json } = winston.format;
  const format = combine(timestamp(), json({ deterministic: false }));
  const log = winston.createLogger({ format, transports: [new winston.transports.Stream({ stream })] });
  const inner = log.child({ method: "POST", request: 7, user: 42, plan: "gold", table: "orders", shard: 3 });
  return {
    loops: loopsOf(log, inner),
    async flush(): Promise<void> {
      do await new Promise(setImmediate);
      while (log.readableLength + log.writableLength + stream.writableLength > 0);
      sink.flush();
    },
  };
}
