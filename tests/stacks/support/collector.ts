import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** The variables that send everything to `origin`, and detect nothing about the machine. */
export const exportingTo = (origin) => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: origin,
  OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  OTEL_SERVICE_NAME: "shop",
  OTEL_NODE_RESOURCE_DETECTORS: "env",
});

/** Serves `listener` on loopback for the length of a test, and gives the origin. */
export async function serve(listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Takes what exporters send. `statusFor(path)` can refuse a batch, which is then not kept. */
export async function collector(statusFor = () => 200) {
  const received = [];
  const origin = await serve(async (req, res) => {
    const body = await json(req);
    const status = statusFor(req.url);
    if (status === 200) received.push([req.url, body]);
    res.writeHead(status).end("{}");
  });
  const sent = (path) => received.filter(([url]) => url === path).map(([, body]) => body);
  const spans = () =>
    sent("/v1/traces").flatMap((body) => body.resourceSpans[0].scopeSpans.flatMap(({ spans }) => spans));
  const records = () =>
    sent("/v1/logs").flatMap((body) =>
      body.resourceLogs[0].scopeLogs.flatMap(({ logRecords }) => logRecords),
    );
  return { origin, env: exportingTo(origin), sent, spans, records };
}

export const attribute = ({ attributes }, name) =>
  attributes.find(({ key }) => key === name)?.value.stringValue;
