import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

interface Attribute {
  readonly key: string;
  readonly value: { readonly stringValue?: string };
}

/** The parts of OTLP's JSON that this example shows. */
export interface OtlpSpan {
  readonly name: string;
  readonly traceId: string;
  readonly spanId: string;
  readonly parentSpanId?: string;
}

export interface OtlpRecord {
  readonly spanId?: string;
  readonly body: Attribute["value"];
}

interface Batch {
  readonly resourceSpans?: readonly {
    readonly resource: { readonly attributes: readonly Attribute[] };
    readonly scopeSpans: readonly { readonly spans: readonly OtlpSpan[] }[];
  }[];
  readonly resourceLogs?: readonly {
    readonly scopeLogs: readonly { readonly logRecords: readonly OtlpRecord[] }[];
  }[];
}

export interface Collector {
  readonly url: string;
  readonly spans: readonly (OtlpSpan & { readonly service: string | undefined })[];
  readonly records: readonly OtlpRecord[];
  close(): void;
}

/** Receives OTLP over HTTP on loopback, in the place of the Collector, Jaeger or Tempo. */
export async function startCollector(): Promise<Collector> {
  const spans: Collector["spans"][number][] = [];
  const records: OtlpRecord[] = [];

  const server = createServer(async (request, response) => {
    const { resourceSpans = [], resourceLogs = [] } = (await json(request)) as Batch;
    for (const { resource, scopeSpans } of resourceSpans) {
      const service = resource.attributes.find(({ key }) => key === "service.name")?.value.stringValue;
      spans.push(...scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ ...span, service }))));
    }
    for (const { scopeLogs } of resourceLogs) records.push(...scopeLogs.flatMap((scope) => scope.logRecords));
    response.writeHead(200, { "content-type": "application/json", connection: "close" }).end("{}");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, spans, records, close: () => void server.close() };
}
