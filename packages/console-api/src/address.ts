import { isIPv6 } from "node:net";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** Where a server listens: a TCP port, or the absolute path of a Unix socket. */
export type Address =
  | { readonly kind: "tcp"; readonly host: string; readonly port: number }
  | { readonly kind: "unix"; readonly path: string };

/** Where servers listen and clients look, unless they are told otherwise. */
export const DEFAULT_ADDRESS = "127.0.0.1:6669";

const HOST_AND_PORT = /^(?:http:\/\/)?(?:(?:\[(?<ipv6>[^\]]+)\]|(?<name>[\w.-]*)):)?(?<port>\d{1,5})\/?$/;

function socketPath(text: string): string | undefined {
  if (text.startsWith("unix:")) return text.replace(/^unix:(\/\/)?/, "");
  if (/^\.{0,2}\//.test(text)) return text;
  try {
    return fileURLToPath(text);
  } catch {
    return undefined;
  }
}

function parseUnix(text: string): Address | undefined {
  const path = socketPath(text);
  return path ? { kind: "unix", path: resolve(path) } : undefined;
}

function parseTcp(text: string): Address | undefined {
  const { ipv6, name, port } = HOST_AND_PORT.exec(text)?.groups ?? {};
  if (port === undefined || Number(port) > 65535 || (ipv6 !== undefined && !isIPv6(ipv6))) return undefined;
  return { kind: "tcp", host: ipv6 ?? (name || "127.0.0.1"), port: Number(port) };
}

/**
 * Reads `host:port`, `[::1]:port`, `http://host:port`, a bare port (on loopback), or a Unix socket as
 * `unix:path`, `file://localhost/path`, `/path` or `./path`.
 * @param place Where the text came from (a flag, a variable), to start the error message with.
 */
export function parseAddress(text: string, place = "address"): Address {
  const address = parseUnix(text.trim()) ?? parseTcp(text.trim());
  if (address !== undefined) return address;
  throw new RangeError(
    `${place}: ${JSON.stringify(text)} is not an address; write host:port, such as ${DEFAULT_ADDRESS}, or unix:/path/to/socket`,
  );
}

/** The text of an address, which `parseAddress` and `bindAsync` of `@grpc/grpc-js` both accept. */
export function formatAddress(address: Address): string {
  if (address.kind === "unix") return `unix:${address.path}`;
  return address.host.includes(":") ? `[${address.host}]:${address.port}` : `${address.host}:${address.port}`;
}
