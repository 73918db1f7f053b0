// A sandboxed processor runs in a process or a thread of its own, which inherits the flag. It gets a span like the
// job's, so that its lines name the job. The worker logs the closing line, since it also learns if the sandbox dies.
import { currentSpan } from "@trace/core";
import { toTraceHeaders, traceIds } from "@trace/core/ids";
import type { Kit } from "@trace/instrument";
import type { KnownClass } from "../classes.ts";
import { type BullJob, deliveryOf, takeHeaders } from "./stored-job.ts";

export function sendTraceToSandbox(prototype: BullJob, kit: Kit): void {
  kit.patch(prototype, "asJSONSandbox", (write, job, args) => {
    const json = write.apply(job, args) as BullJob;
    const ids = traceIds(currentSpan());
    return ids ? { ...json, opts: { ...json.opts, traceHeaders: toTraceHeaders(ids) } } : json;
  });
}

export const CHILD_PROCESSOR: KnownClass<{ readonly currentJobPromise?: Promise<unknown> }> = {
  methods: ["waitForCurrentJobAndExit", "start"],
  patch(processor, kit): void {
    kit.patch(processor, "start", (start, self, args) => {
      const job = kit.startJob(deliveryOf(takeHeaders(args[0] as BullJob)));
      const started = job.run(() => start.apply(self, args));
      void Promise.resolve(self.currentJobPromise).finally(() => job.span.end());
      return started;
    });
  },
};
