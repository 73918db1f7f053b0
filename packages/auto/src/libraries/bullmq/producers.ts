import { enqueue, type Work } from "@trace/instrument";
import type { KnownClass } from "../classes.ts";
import { muteConstructor } from "./connections.ts";
import { muteMethods } from "./mute.ts";
import { type HasJobs, type JobOptions, patchJobClass, withHeaders } from "./stored-job.ts";

/** One job of a bulk, or of a flow. */
interface Entry {
  readonly name?: string;
  readonly queueName?: string;
  readonly opts?: JobOptions;
  readonly children?: unknown;
}

const ENTRIES = {
  freshPromise: true,
  addHeaders: ([entries, ...rest]: readonly unknown[], headers: object): unknown[] => [
    entriesWith(entries, headers),
    ...rest,
  ],
};

export const QUEUE: KnownClass<HasJobs & { readonly name: string; readonly connection?: object }> = {
  methods: ["trimEvents", "addBulk", "base64Name"],
  patch(queue, kit): void {
    muteConstructor(queue, kit);
    muteMethods(queue, kit);
    patchJobClass(queue, kit);
    kit.trace(queue, "add", ([jobName], { name }) => enqueue({ queue: name, jobName }), {
      freshPromise: true,
      callback: false,
      addHeaders: ([name, data, options, ...rest], headers) => [
        name,
        data,
        withHeaders(options as JobOptions, headers),
        ...rest,
      ],
    });
    kit.trace(
      queue,
      "addBulk",
      ([jobs], { name }) => enqueue({ queue: name, jobs: Object(jobs).length }),
      ENTRIES,
    );
  },
};

export const FLOW_PRODUCER: KnownClass<HasJobs> = {
  methods: ["queueFromNode", "getFlow"],
  patch(producer, kit): void {
    muteMethods(producer, kit);
    patchJobClass(producer, kit);
    kit.trace(producer, "add", describeFlow, ENTRIES);
    kit.trace(producer, "addBulk", ([flows]) => enqueue({ flows: Object(flows).length }), ENTRIES);
  },
};

function describeFlow([flow]: unknown[]): Work {
  const { queueName, name }: Entry = Object(flow);
  return enqueue({ queue: queueName, jobName: name });
}

/** A copy of an entry or a list of them, in which each job carries `headers`. What is not valid is left to BullMQ. */
function entriesWith(given: unknown, headers: object): unknown {
  if (Array.isArray(given)) return given.map((entry) => entriesWith(entry, headers));
  if (typeof given !== "object" || given === null) return given;
  const { opts, children }: Entry = given;
  return {
    __proto__: given,
    ...given,
    opts: withHeaders(opts, headers),
    children: entriesWith(children, headers),
  };
}
