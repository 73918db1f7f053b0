import { Caller, type Kit } from "@trace/instrument";
import type { KnownClass } from "../classes.ts";
import { muteMethods } from "./mute.ts";

/** The connections whose owner has not waited for them yet. */
const unawaited = new WeakSet<object>();

export const CONNECTION: KnownClass<object> = {
  methods: ["checkBlockingOptions", "loadCommands"],
  patch(connection, kit): void {
    muteMethods(connection, kit);
    kit.patch(connection, "init", (init, self, args) => {
      unawaited.add(self);
      return init.apply(self, args);
    });
  },
};

/** From version 6, what a queue and a relay send their commands through, to Redis or to PostgreSQL. */
export const QUEUE_BACKEND: KnownClass<object> = {
  methods: ["setQueueMeta", "forQueue"],
  patch: muteMethods,
};
export const RELAY_BACKEND: KnownClass<object> = {
  methods: ["interruptInbox", "registerNode"],
  patch: muteMethods,
};

/**
 * Before version 6, a queue's constructor stores its settings in `waitUntilReady().then(…)`, outside every method.
 * This mutes that one handler. Call it before `muteMethods`, so that the caller that it captures is muted.
 */
export function muteConstructor(queue: { readonly connection?: object }, kit: Kit): void {
  kit.patch(queue, "waitUntilReady", (wait, self, args) => {
    const ready = wait.apply(self, args) as Promise<unknown>;
    if (!unawaited.delete(self.connection as object)) return ready;
    const own = ready.then();
    new Caller().observe(own, "then");
    return own;
  });
}
