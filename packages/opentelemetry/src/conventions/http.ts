import { type Attributes, SpanKind } from "@opentelemetry/api";
import type { Fields } from "@trace/core";
import type { Convention } from "./convention.ts";

const METHODS: ReadonlySet<unknown> = new Set(
  "CONNECT DELETE GET HEAD OPTIONS PATCH POST PUT QUERY TRACE".split(" "),
);

const RENAMED: ReadonlyMap<string, string> = new Map([
  ["method", "http.request.method"],
  ["path", "url.path"],
  ["route", "http.route"],
  ["status", "http.response.status_code"],
  ["url", "url.full"],
]);

export const HTTP: Convention = {
  applies: ({ fields }, kind) => isHttp(kind, fields),
  name: ({ fields }) => httpName(fields),
  attributes: httpAttributes,
};

/** Whether a span is an HTTP server's or client's. An RPC span has a `method` too, but no path. */
export function isHttp(kind: SpanKind, { method, path, route, url }: Fields): boolean {
  const isServerOrClient = kind === SpanKind.SERVER || kind === SpanKind.CLIENT;
  return isServerOrClient && typeof method === "string" && (path ?? route ?? url) !== undefined;
}

/** `GET /users/:id`. Never the path, since backends group by the name. */
function httpName({ method, route }: Fields): string {
  const verb = METHODS.has(method) ? (method as string) : "HTTP";
  return typeof route === "string" && route !== "" ? `${verb} ${route}` : verb;
}

/** The status code, if it counts as a failure: 5xx for a server, and 4xx or 5xx for a client. */
export function httpFailure(kind: SpanKind, { status }: Fields): string | undefined {
  const lowest = kind === SpanKind.SERVER ? 500 : 400;
  return typeof status === "number" && status >= lowest ? String(status) : undefined;
}

/** The same attributes under the names of the HTTP semantic conventions. */
function httpAttributes(attributes: Attributes): Attributes {
  const renamed: Attributes = {};
  for (const name of Object.keys(attributes)) {
    // Redundant: an exported span has its own duration.
    if (name !== "durationMs") renamed[RENAMED.get(name) ?? name] = attributes[name];
  }
  const { method, url } = attributes;
  if (method !== undefined && !METHODS.has(method)) {
    renamed["http.request.method"] = "_OTHER";
    renamed["http.request.method_original"] = method;
  }
  if (typeof url === "string" && URL.canParse(url)) {
    const { hostname, port, protocol } = new URL(url);
    renamed["server.address"] = hostname.replace(/^\[|\]$/g, "");
    renamed["server.port"] = Number(port || (protocol === "https:" ? 443 : 80));
  }
  return renamed;
}
