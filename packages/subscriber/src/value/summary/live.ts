/**
 * A live object, such as a request, socket, pool or timer, is logged as a summary and never walked.
 *
 * A request refers to its socket, the socket to its server or agent, and those to every other request in the
 * process, with their credentials. So reading stops at the first such object and gives a few facts about it.
 * Objects are recognized by their shape, since no library can be imported here and each may be installed twice.
 */
import { classNameOf, keysOf, setProperty, type Unknown } from "../properties.ts";
import { readClient } from "./client.ts";
import { dig, hasMethods, safeExchange, withoutEmpty } from "./exchange.ts";
import { peerOf, readHttp } from "./http.ts";
import { readPinoSerialized } from "./pino.ts";

/** An event emitter with one of these methods is a connection, pool, agent, server, stream or process. */
const LIVE_METHODS: readonly string[] = [
  "pipe",
  "cork",
  "listen",
  "connect",
  "disconnect",
  "openUri",
  "getConnection",
  "query",
  "addRequest",
  "dispatch",
  "ref",
  "terminate",
  "kill",
];

/** Where the clients of databases keep their address. */
const SETTINGS: readonly string[] = ["options", "config", "connectionSettings"];

/** An emitter's own bookkeeping. */
const LISTENER_KEYS: ReadonlySet<string> = new Set(["_events", "_eventsCount", "_maxListeners", "domain"]);

/** What is shown in place of a live object or an event emitter, or undefined for a value that is only data. */
export function summarize(object: object): unknown {
  const summary = summaryOf(object);
  if (summary !== undefined || !("_events" in object)) return summary;
  return hasMethods(object, "on", "emit") && !hasMethods(object, "toJSON")
    ? withoutListeners(object)
    : undefined;
}

/**
 * What is shown in place of a live object, or undefined for any other value.
 * @internal
 */
export function summaryOf(object: object): unknown {
  const value = object as Unknown;
  if (object === globalThis) return "[globalThis]";
  const serialized = readPinoSerialized(value);
  if (serialized !== undefined) return serialized;
  const exchange = readClient(value) ?? readHttp(value);
  if (exchange !== undefined) return safeExchange(exchange);

  if (hasMethods(value, "on", "emit")) {
    return LIVE_METHODS.some((name) => hasMethods(value, name))
      ? described(value, detailsOf(value))
      : undefined;
  }
  // Timers, which are linked to one another, and the native handles behind sockets.
  if (hasMethods(value, "ref", "unref")) return described(value, { delay: dig(value, "_idleTimeout") });
  // A query or a Redis pipeline that has not run yet. Each holds its values and its connection.
  if (hasMethods(value, "then", "exec") || hasMethods(value, "sendCommand")) {
    const model = dig(value, "model", "modelName") ?? dig(value, "_model", "modelName");
    return described(value, { model, operation: value.op });
  }
  return undefined;
}

function detailsOf(value: Unknown): Unknown {
  if ("remoteAddress" in value) return peerOf(value);
  if ("pid" in value) return { pid: value.pid };
  if (hasMethods(value, "listen", "address")) {
    const address = value.listening ? (value.address as () => unknown)() : undefined;
    return { address: dig(address, "address") ?? address, port: dig(address, "port") };
  }
  if (hasMethods(value, "pipe") || hasMethods(value, "cork")) return { path: value.path };
  const sources = [value, ...SETTINGS.map((key) => value[key])];
  const find = (key: string): unknown => sources.map((source) => dig(source, key)).find(isScalar);
  return { host: find("host"), port: find("port"), database: find("database") };
}

/** `{ type: "Socket", … }`, or `"[Agent]"` if there is nothing more to say. */
function described(value: Unknown, details: Unknown): unknown {
  const type = classNameOf(value) || "anonymous";
  const known = withoutEmpty(
    Object.fromEntries(Object.entries(details).filter(([, fact]) => isScalar(fact))),
  );
  return Object.keys(known).length === 0 ? `[${type}]` : { type, ...known };
}

/** An application's own class that extends EventEmitter is data. */
function withoutListeners(emitter: Unknown): unknown {
  const keys = keysOf(emitter).filter((key) => !LISTENER_KEYS.has(key));
  const data = {};
  for (const key of keys) setProperty(data, key, dig(emitter, key));
  return keys.length === 0 ? described(emitter, {}) : data;
}

function isScalar(value: unknown): boolean {
  return typeof value === "string" || typeof value === "number";
}
