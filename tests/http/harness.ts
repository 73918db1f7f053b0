import { once } from "node:events";
import { connect } from "node:net";
import { setGlobalDefault } from "@trace/core";
import { registry, reloadable } from "@trace/subscriber";
import { onTestFinished, vi } from "vitest";

export const until = (check) => vi.waitUntil(check, { timeout: 30_000, interval: 2 });

/** Sets a global subscriber that keeps what it is told. */
export function record(directives = "info") {
  const filter = reloadable(directives);
  const seen = { filter, events: [], opened: [], closed: [], errors: [] };
  const keeper = {
    onEvent: (event) => seen.events.push(event),
    onNewSpan: (span) => seen.opened.push(span),
    onClose: (span) => seen.closed.push(span),
  };
  setGlobalDefault(
    registry({ onError: (error) => seen.errors.push(error) })
      .with(filter)
      .with(keeper),
  );
  return {
    ...seen,
    event: (message) => until(() => seen.events.find((event) => event.message === message)),
    /** The request spans, once `count` of them have closed. */
    async requests(count = 1) {
      const requests = () => seen.closed.filter(({ metadata }) => metadata.name === "request");
      await until(() => requests().length >= count);
      return requests();
    },
  };
}

/** Listens on a free loopback port until the test ends, and gives the origin. */
export async function listen(server) {
  onTestFinished(() => {
    server.closeAllConnections?.();
    server.close();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** A bare connection, for what `fetch` will not do. `received` grows as the server writes. */
export async function dial(origin) {
  const socket = connect(Number(new URL(origin).port), "127.0.0.1");
  onTestFinished(() => void socket.destroy());
  const line = { socket, received: "" };
  socket.on("data", (chunk) => (line.received += chunk)).on("error", () => {});
  await once(socket, "connect");
  return line;
}

export const head = (target, ...headers) =>
  [`${target} HTTP/1.1`, "host: shop", ...headers, "", ""].join("\r\n");

/** A promise for a handler to wait at, and the function that lets it go on. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  onTestFinished(() => open());
  return { opened, open };
}
