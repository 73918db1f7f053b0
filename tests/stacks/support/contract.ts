import { once } from "node:events";
import { connect, createServer } from "node:net";
import { autoInstrument } from "@trace/auto";
import { contract } from "@trace/instrument/contract";
import { afterAll, beforeAll, test } from "vitest";
import { HOST } from "./server.ts";

/** A client that sends this word through a relay loses its connection. */
export const DROP = "drop_the_line";

/** Runs the contract suite on a library that the flag traces. */
export function keepsContract(subject) {
  for (const { name, run } of contract({ trace: () => autoInstrument({ servers: false }), ...subject }))
    test(name, run);
}

/** Stands between the clients and `database`, and has `port` and `url` as that does. */
export function useRelay(database) {
  const relay = { host: HOST };
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ port: database.port, host: HOST, noDelay: true });
    upstream.on("error", () => client.destroy()).pipe(client);
    client.on("error", () => {}).on("close", () => upstream.destroy());
    client.on("data", (chunk) => (chunk.includes(DROP) ? client.end() : upstream.write(chunk)));
  });
  beforeAll(async () => {
    await once(server.listen(0, HOST), "listening");
    relay.port = server.address().port;
    relay.url = database.url.replace(`:${database.port}`, `:${relay.port}`);
  });
  afterAll(() => void server.close());
  return relay;
}

/** Calls `start` with a callback of the form `(error, result)`, which shows the probe what `pick` takes of the result. */
export const viaCallback = (seen, start, pick = (result) => result) =>
  new Promise((resolve) => {
    start((error, result) => resolve(seen(error ?? pick(result))));
  });

/** Shows the probe the events of a stream, until it ends or fails. */
export const viaStream = (seen, stream) =>
  new Promise((resolve) => {
    stream.on("data", (row) => seen({ ...row }));
    for (const event of ["end", "error"]) stream.on(event, (error) => resolve(seen(event, error)));
  });
