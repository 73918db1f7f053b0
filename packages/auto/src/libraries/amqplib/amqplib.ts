import type { Instrumentation } from "@trace/instrument";
import { byClasses, type KnownClass } from "../classes.ts";
import { traceConsuming } from "./consume.ts";
import { CHANNEL_WRAPPER } from "./held.ts";
import { tracePublishing } from "./publish.ts";

/** Each API, with promises or with callbacks, has a class of each kind. */
const CHANNEL: KnownClass<object> = {
  methods: ["nackAll", "sendOrEnqueue", "dispatchMessage"],
  patch(channel, kit): void {
    tracePublishing(channel, kit);
    traceConsuming(channel, kit);
    // In a bundle `connect` is out of reach, and the socket stays in the request that opened it.
    kit.detach(channel, "accept");
    // Every call that waits for the broker's answer goes through one of these.
    for (const name of ["sendOrEnqueue", "closeBecause"]) kit.bind(channel, name);
  },
};

const CONFIRM_CHANNEL: KnownClass<object> = {
  methods: ["waitForConfirms", "sendOrEnqueue", "dispatchMessage"],
  patch(channel, kit): void {
    CHANNEL.patch(Object.getPrototypeOf(channel), kit);
    tracePublishing(channel, kit);
  },
};

const MODEL: KnownClass<object> = {
  methods: ["createConfirmChannel", "createChannel", "close"],
  patch: (model, kit) => kit.bind(model, "close"),
};

const CLASSES = byClasses(CONFIRM_CHANNEL, CHANNEL, MODEL, CHANNEL_WRAPPER);

export const AMQPLIB: Instrumentation<object> = {
  name: "amqplib",
  versions: ">=0.10 <3",
  files: ["lib/connect.js", "lib/channel_model.js", "lib/callback_model.js"],
  target: "jobs::amqp",
  ...CLASSES,
  patch(exports, kit): void {
    if ("credentialsFromUrl" in exports) kit.detach(exports, "connect");
    CLASSES.patch(exports, kit);
  },
};
