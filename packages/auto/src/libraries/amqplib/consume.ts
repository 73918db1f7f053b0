// Makes a job of each message. amqplib ignores what a handler returns, so it is the program's `ack`, `nack` or `reject`
// that tells how the job went.
import { watchCall, wrapFunction } from "@trace/core";
import { Caller, type Kit, type Method } from "@trace/instrument";
import { deliveryOf, type Message } from "./message.ts";
import { type Handling, Unacknowledged, type Verdict } from "./unacknowledged.ts";

/** For each method that answers the broker: the tag or the tags up to which it does, and its verdict. */
const ANSWERS: Readonly<
  Record<string, (args: unknown[]) => [tag: number, isUpTo: unknown, verdict: Verdict]>
> = {
  ack: ([message, allUpTo]) => [tagOf(message), allUpTo, "acknowledged"],
  ackAll: () => [Infinity, true, "acknowledged"],
  nack: ([message, allUpTo, requeue]) => [tagOf(message), allUpTo, refusal(requeue)],
  nackAll: ([requeue]) => [Infinity, true, refusal(requeue)],
  reject: ([message, requeue]) => [tagOf(message), false, refusal(requeue)],
  recover: () => [Infinity, true, "requeued"],
};

const channels = new WeakMap<object, Unacknowledged>();

export function traceConsuming(prototype: object, kit: Kit): void {
  kit.patch(prototype, "consume", (consume, channel, args) => {
    const [queue, handler, options] = args;
    if (typeof handler !== "function") return consume.apply(channel, args);
    const { noAck } = Object(options);
    const traced = wrapFunction(handler, (inner, self, given) => {
      const message = given[0] as Message | null;
      // The broker has cancelled the consumer.
      if (message === null) return Reflect.apply(inner, self, given);
      const job = kit.startJob(deliveryOf(String(queue), message));
      if (noAck) return job.handle(inner, self, given);
      return handle(waitingOn(channel).add(tagOf(message), job), inner, self, given);
    });
    return consume.apply(channel, args.with(1, traced));
  });

  // The program's code stays in the request that asked for the message, so this job is only its closing line.
  kit.patch(prototype, "get", (get, channel, args) => {
    const [queue, options, callback] = args;
    const { noAck } = Object(options);
    function receive(message: unknown): unknown {
      if (!message) return message;
      const job = kit.startJob(deliveryOf(String(queue), message as Message));
      if (noAck) job.complete();
      else waitingOn(channel).add(tagOf(message), job).finish();
      return message;
    }
    if (typeof callback !== "function") {
      const result = get.apply(channel, args);
      return result === channel ? result : (result as Promise<unknown>).then(receive);
    }
    const traced = wrapFunction(new Caller().bind(callback), (inner, self, given) => {
      receive(given[1]);
      return Reflect.apply(inner, self, given);
    });
    return get.apply(channel, args.with(2, traced));
  });

  for (const [name, read] of Object.entries(ANSWERS)) {
    kit.patch(prototype, name, (answer, channel, args) => {
      const result = answer.apply(channel, args);
      const [tag, isUpTo, verdict] = read(args);
      if (isUpTo) channels.get(channel)?.decideUpTo(tag, verdict);
      else channels.get(channel)?.decide(tag, verdict);
      return result;
    });
  }

  // Log first, since a listener of `close` often ends the process.
  kit.patch(prototype, "toClosed", (close, channel, args) => {
    channels.get(channel)?.decideUpTo(Infinity, "channel closed");
    return close.apply(channel, args);
  });
}

/**
 * Only the promise of an `async` function can be watched without handling it. If another's rejection no longer ended
 * the process, its message would stay unanswered for ever.
 */
function handle(handling: Handling, handler: Method, self: unknown, args: unknown[]): unknown {
  const isAsync = /^async\b/.test(Function.prototype.toString.call(handler));
  const watched = isAsync ? handler : (): void => void Reflect.apply(handler, self, args);
  return handling.job.run(() =>
    watchCall(
      watched,
      self,
      args,
      () => handling.finish(),
      (error) => handling.fail(error),
    ),
  );
}

function waitingOn(channel: object): Unacknowledged {
  const waiting = channels.get(channel) ?? new Unacknowledged();
  channels.set(channel, waiting);
  return waiting;
}

function tagOf(message: unknown): number {
  return (message as Message).fields.deliveryTag;
}

function refusal(requeue: unknown = true): Verdict {
  return requeue ? "requeued" : "rejected";
}
