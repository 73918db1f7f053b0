// Trace headers are stored among a job's options, under a key that BullMQ keeps and does not read. Its own
// `telemetry.metadata` is left to the program's telemetry, which may have any format.
import { withoutCallTokens } from "@trace/http/global";
import type { Delivery, Kit } from "@trace/instrument";
import { muteMethods } from "./mute.ts";

export interface JobOptions {
  readonly repeat?: unknown;
  readonly telemetry?: { readonly metadata?: unknown; readonly omitContext?: unknown };
  readonly traceHeaders?: unknown;
}

/** An instance of BullMQ's `Job`, or the copy that a sandboxed processor gets. */
export interface BullJob {
  readonly id: string;
  readonly name: string;
  readonly queueName: string;
  readonly attemptsMade: number;
  /** From version 5. */
  readonly attemptsStarted?: number;
  opts: JobOptions;
}

/** A prototype of BullMQ's that gives its `Job` class. */
export interface HasJobs {
  readonly Job: { readonly prototype: BullJob };
}

const headersOf = new WeakMap<BullJob, unknown>();

/** A copy of `options` that carries `headers`. A repeating job has none, or each run would be in one request's trace. */
export function withHeaders(options: JobOptions | undefined, headers: object): JobOptions | undefined {
  const isUnwanted = options?.repeat || options?.telemetry?.omitContext || Object.keys(headers).length === 0;
  return isUnwanted ? options : { ...options, traceHeaders: headers };
}

/** Takes the headers out of `job.opts`, which the program may copy to another job, or send in a response. */
export function takeHeaders(job: BullJob): BullJob {
  if (job.opts?.traceHeaders === undefined) return job;
  const { traceHeaders, ...own } = job.opts;
  headersOf.set(job, traceHeaders);
  job.opts = own;
  return job;
}

/** Makes the headers show only in what is stored. */
export function patchJobClass({ Job }: HasJobs, kit: Kit): void {
  muteMethods(Job, kit);
  muteMethods(Job.prototype, kit);
  kit.patch(Job, "fromJSON", (read, self, args) => takeHeaders(read.apply(self, args) as BullJob));
  kit.patch(Job.prototype, "asJSON", (write, job, args) => {
    const json = write.apply(job, args);
    takeHeaders(job);
    return json;
  });
}

export function deliveryOf(job: BullJob): Delivery {
  return {
    queue: job.queueName,
    jobName: job.name,
    jobId: job.id,
    // Before version 5, an attempt is counted as it starts.
    attempt: job.attemptsMade + (job.attemptsStarted === undefined ? 0 : 1),
    headers: headersOf.get(job) ?? (job.opts.repeat ? undefined : parse(job.opts.telemetry?.metadata)),
    describeError: withoutCallTokens,
  };
}

/** A producer that has bullmq-otel in place of the flag stores its headers as JSON. */
function parse(metadata: unknown): unknown {
  try {
    return typeof metadata === "string" ? JSON.parse(metadata) : undefined;
  } catch {
    return undefined;
  }
}
