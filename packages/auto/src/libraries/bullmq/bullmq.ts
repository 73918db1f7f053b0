import type { Instrumentation } from "@trace/instrument";
import { byClasses, type KnownClass } from "../classes.ts";
import { CONNECTION, QUEUE_BACKEND, RELAY_BACKEND } from "./connections.ts";
import { muteMethods } from "./mute.ts";
import { FLOW_PRODUCER, QUEUE } from "./producers.ts";
import { CHILD_PROCESSOR } from "./sandbox.ts";
import { WORKER } from "./worker.ts";

const QUEUE_EVENTS: KnownClass<object> = {
  methods: ["consumeEvents", "base64Name"],
  patch(events, kit): void {
    muteMethods(events, kit);
    kit.detach(events, "run");
  },
};

const CLASSES = byClasses(
  QUEUE,
  FLOW_PRODUCER,
  WORKER,
  CHILD_PROCESSOR,
  QUEUE_EVENTS,
  CONNECTION,
  QUEUE_BACKEND,
  RELAY_BACKEND,
);

export const BULLMQ: Instrumentation<object> = {
  name: "bullmq",
  versions: ">=3.0 <7",
  // Node cannot load the build in dist/esm, which is for bundlers.
  files: ["dist/cjs/index.js", "dist/cjs/classes/child-processor.js"],
  target: "jobs::bullmq",
  ...CLASSES,
  // The main file's exports are getters.
  patch: (exports, kit) => CLASSES.patch({ ...exports }, kit),
};
