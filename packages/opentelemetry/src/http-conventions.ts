import { type Attributes, SpanKind } from "@opentelemetry/api";
import type { Fields } from "@trace/core";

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

/** Whether a span is one side of an HTTP exchange. A remote procedure call has a `method` too, but no path. */
export function isHttp(kind: SpanKind, { method, path, route, url }: Fields): boolean {
  const isSide = kind === SpanKind.SERVER || kind === SpanKind.CLIENT;
  return isSide && typeof method === "string" && (path ?? route ?? url) !== undefined;
}

/** `GET /users/:id`. Never the path, since backends group by the name. */
export function httpName({ method, route }: Fields): string {
  const verb = METHODS.has(method) ? (method as string) : "HTTP";
  return typeof route === "string" && route !== "" ? `${verb} ${route}` : verb;
}

/** The status code, if it is a failure of this side. A 4xx is the client's fault, not the server's. */
export function httpFailure(kind: SpanKind, { status }: Fields): string | undefined {
  const lowest = kind === SpanKind.SERVER ? 500 : 400;
  return typeof status === "number" && status >= lowest ? String(status) : undefined;
}

/** The same attributes under the names of the HTTP semantic conventions. */
export function httpAttributes(attributes: Attributes): Attributes {
  const renamed: Attributes = {};
  for (const name of Object.keys(attributes)) {
    // The span's own duration says the same.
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
