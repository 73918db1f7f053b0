/** Describes a message that a queue hands to the program. Its parts are logged as they are, except for the headers. */
export interface Delivery {
  /** The name of the queue or topic. */
  readonly queue: string;
  /** The kind of job, such as `send-receipt`. */
  readonly jobName?: string | undefined;
  readonly jobId?: string | undefined;
  /** 1 for the first try. */
  readonly attempt?: number | undefined;
  /**
   * The headers that came with the message, by their names in lower case. If they have a valid `traceparent`, the job
   * continues that trace. Any value is safe to give.
   */
  readonly headers?: unknown;
  /** Returns what to log for an error, which has been through `safeError` already. */
  describeError?(error: unknown): unknown;
}
