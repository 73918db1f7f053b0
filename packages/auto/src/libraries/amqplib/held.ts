// amqp-connection-manager holds messages back while its channel is down or full. It then publishes them all in the
// context of whoever opened the channel, or in none.
import { Caller, type Kit } from "@trace/instrument";
import type { KnownClass } from "../classes.ts";

/** By the options of each message, which the wrapper copies once and then passes to amqplib. */
const senders = new WeakMap<object, Caller>();

export const CHANNEL_WRAPPER: KnownClass<object> = {
  methods: ["_enqueueMessage", "_publishQueuedMessages", "addSetup"],
  patch(wrapper, kit): void {
    kit.patch(wrapper, "_enqueueMessage", (hold, self, args) => {
      senders.set((args[0] as { readonly options: object }).options, new Caller());
      return hold.apply(self, args);
    });
  },
};

/** Call it after `publish` is traced, so that the span and the headers are the sender's. */
export function publishAsSender(channel: object, kit: Kit): void {
  kit.patch(channel, "publish", (publish, self, args) => {
    const sender = senders.get(args[3] as object);
    return sender ? sender.run(() => publish.apply(self, args)) : publish.apply(self, args);
  });
}
