// A job starts when a worker takes it, and ends when BullMQ stores its result, which can fail where the processor did
// not. The worker's loop is outside every job, since storing one result also takes the next job.
import { type Job, type Kit, outsideRequests } from "@trace/instrument";
import type { KnownClass } from "../classes.ts";
import { muteMethods } from "./mute.ts";
import { sendTraceToSandbox } from "./sandbox.ts";
import { type BullJob, deliveryOf, type HasJobs, patchJobClass } from "./stored-job.ts";

interface Worker extends HasJobs {
  /** From version 6. */
  readonly backend?: { readonly closing?: unknown };
  readonly connection?: { readonly closing?: unknown };
}

const jobs = new WeakMap<object, Job>();
/** What each job's processor threw. */
const thrown = new WeakMap<Job, unknown>();

export const WORKER: KnownClass<Worker> = {
  methods: ["nextJobFromJobData", "callProcessJob", "base64Name"],
  patch(worker, kit): void {
    function jobOf(taken: unknown): Job {
      const job = jobs.get(taken as BullJob) ?? kit.startJob(deliveryOf(taken as BullJob));
      jobs.set(taken as BullJob, job);
      return job;
    }

    // The first patch of a method is the innermost, so this one ends the muting.
    kit.patch(worker, "callProcessJob", (process, self, args) => {
      const job = jobOf(args[0]);
      // Await it in the job, since that is what starts a query builder which the processor returns.
      return job.run(async () => {
        try {
          return await process.apply(self, args);
        } catch (error) {
          thrown.set(job, error);
          throw error;
        }
      });
    });
    kit.patch(worker, "processJob", (process, self, args) =>
      (process.apply(self, args) as Promise<unknown>).finally(() =>
        endUnstored(jobs.get(args[0] as object), self),
      ),
    );
    // The program may take jobs by itself, and older versions emit no `active` for those.
    kit.patch(worker, "nextJobFromJobData", (next, self, args) =>
      (next.apply(self, args) as Promise<unknown>).then((taken) => {
        if (taken) jobOf(taken);
        return taken;
      }),
    );
    muteMethods(worker, kit);
    kit.patch(worker, "emit", (emit, self, args) => {
      const [event, taken, error] = args;
      // In older versions, a job that stalled too often fails without being taken.
      const job =
        taken && (event === "active" || event === "failed") ? jobOf(taken) : jobs.get(taken as object);
      if (event === "failed") job?.fail(error);
      const notify = (): unknown => emit.apply(self, args);
      return job ? job.run(notify) : outsideRequests(notify);
    });
    for (const name of ["run", "startStalledCheckTimer"]) kit.detach(worker, name);
    followResults(worker.Job.prototype, kit);
    patchJobClass(worker, kit);
    sendTraceToSandbox(worker.Job.prototype, kit);
  },
};

function followResults(prototype: BullJob, kit: Kit): void {
  kit.patch(prototype, "moveToCompleted", (move, taken, args) =>
    (move.apply(taken, args) as Promise<unknown>).then((next) => {
      jobs.get(taken)?.complete();
      return next;
    }),
  );
  // In newer versions, this calls the program's `backoffStrategy`.
  kit.unmute(prototype, "shouldRetryJob");
  // Do not wait for this one, since Redis may be what failed.
  kit.patch(prototype, "moveToFailed", (move, taken, args) => {
    jobs.get(taken)?.fail(args[0]);
    return move.apply(taken, args);
  });
}

/**
 * Ends a job for which BullMQ stored no result. Unless the worker was closed by force, the processor put it back, with
 * a `DelayedError`, a `WaitingChildrenError`, a rate limit or the like.
 */
function endUnstored(job: Job | undefined, { backend, connection }: Worker): void {
  if (job === undefined || job.ended) return;
  const error = thrown.get(job);
  if ((backend ?? connection)?.closing) job.fail(error, { outcome: "worker closed" });
  // BullMQ itself fails if a processor rejects with nothing.
  else if (thrown.has(job) && !error) job.fail(error);
  else job.complete({ outcome: "postponed" });
}
