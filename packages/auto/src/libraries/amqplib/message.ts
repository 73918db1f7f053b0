import { withoutCallTokens } from "@trace/http/global";
import type { Delivery } from "@trace/instrument";

export interface Message {
  readonly fields: {
    readonly deliveryTag: number;
    readonly redelivered: boolean;
    readonly routingKey: string;
  };
  readonly properties: {
    readonly type?: string;
    readonly messageId?: string;
    readonly headers?: Readonly<Record<string, unknown>>;
  };
}

export function deliveryOf(queue: string, message: Message): Delivery {
  const { type, messageId, headers } = message.properties;
  return {
    queue,
    jobName: type ?? message.fields.routingKey,
    jobId: messageId,
    attempt: 1 + earlierAttempts(message),
    headers,
    describeError: withoutCallTokens,
  };
}

/** A quorum queue counts its redeliveries, and any other says only that there was one. `x-death` counts rejections. */
function earlierAttempts({ fields, properties: { headers = {} } }: Message): number {
  const deaths = Array.isArray(headers["x-death"]) ? headers["x-death"] : [];
  const rejections = deaths.find((death) => death?.reason === "rejected")?.count;
  return (countOf(headers["x-delivery-count"]) || Number(fields.redelivered)) + countOf(rejections);
}

function countOf(value: unknown): number {
  return Number.isSafeInteger(value) ? Math.max(value as number, 0) : 0;
}
