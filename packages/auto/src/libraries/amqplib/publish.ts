import { enqueue, type Kit, type Work } from "@trace/instrument";
import { publishAsSender } from "./held.ts";

interface Options {
  readonly headers?: object | undefined;
}

/** The options that we have made. A confirm channel passes them on to the `publish` of a plain one. */
const ours = new WeakSet<object>();

/** With a confirm channel's callback, the work lasts until the broker confirms. Otherwise it ends at once. */
export function tracePublishing(channel: object, kit: Kit): void {
  kit.trace(channel, "publish", describe, { addHeaders, callback: "waitForConfirms" in channel });
  publishAsSender(channel, kit);
}

function describe([exchange, routingKey, , options]: unknown[]): Work | undefined {
  if (ours.has(options as object)) return undefined;
  return enqueue(exchange === "" ? { queue: routingKey } : { exchange, routingKey });
}

/** A message that has a `traceparent` keeps it. amqplib also reads what the options and the headers inherit. */
function addHeaders(args: readonly unknown[], added: object): unknown[] {
  const [exchange, routingKey, content, given, ...rest] = args;
  const options: Options = Object(given);
  const own: object = Object(options.headers);
  const headers = "traceparent" in own ? own : { __proto__: own, ...added, ...own };
  const copy = { __proto__: options, ...options, headers };
  ours.add(copy);
  return [exchange, routingKey, content, copy, ...rest];
}
