import { connect } from "node:net";
import { PATH, readOrder } from "./service.ts";

const CONNECTIONS = 50;
const STALL_MS = 30_000;
const REQUEST: Buffer = Buffer.from(`GET ${PATH} HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n`);
const BODY: string = JSON.stringify(readOrder("7"));

/**
 * Sends exactly `count` requests over kept-alive loopback connections, one at a time on each, and checks every
 * answer. It does little else, because a client that parses HTTP is slower than the server and would set the pace.
 */
export async function load(port: number, count: number): Promise<void> {
  let unsent = count;

  function converse(resolve: () => void, reject: (error: Error) => void): void {
    let received = "";
    let lastRead = 0;
    const sendNext = (): void => void (unsent-- > 0 ? socket.write(REQUEST) : socket.end(resolve));
    const buffer = Buffer.alloc(4096);
    const callback = (length: number): boolean => {
      received += buffer.toString("latin1", 0, length);
      if (!received.endsWith("}")) return true;
      if (received.startsWith("HTTP/1.1 200") && received.endsWith(BODY)) sendNext();
      else socket.destroy(new Error(`the service answered ${received}`));
      received = "";
      return true;
    };
    const socket = connect(
      { port, host: "127.0.0.1", noDelay: true, onread: { buffer, callback } },
      sendNext,
    );
    const watchdog = setInterval(() => {
      if (socket.bytesRead === lastRead) socket.destroy(new Error("the service stopped answering"));
      lastRead = socket.bytesRead;
    }, STALL_MS);
    socket.on("error", reject).on("close", () => {
      clearInterval(watchdog);
      reject(new Error("the service closed a connection"));
    });
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, () => new Promise<void>(converse)));
}
