/** What one request gives to a {@link Way}. */
export interface Probe {
  /** A word that only this request has, such as `req7x`. Put it where the span shows it, as in a key or an alias. */
  readonly mark: string;
  /** A value that must not be logged. Pass it as a parameter, a value or a body. */
  readonly secret: string;
  /**
   * Call this in each callback and listener, with what it was given. It must be running in this request, and see the
   * same with tracing on and off.
   */
  seen(...values: unknown[]): void;
}

/** One way to call the library. The promise settles when the call is over, with what the program would get. */
export type Way<Client> = (client: Client, probe: Probe) => PromiseLike<unknown>;

/** An instrumentation, and how to use its library against a real server. */
export interface Subject<Client> {
  /** Turns tracing on, and returns a function that turns it off: `() => applyInstrumentations([mine])`. */
  trace(): () => void;
  /**
   * Makes a client, with a pool of two if the library has pools. It runs in a request of its own. Call `idle` in any
   * listener of a connection, which must be running in no request.
   */
  connect(idle: () => void): Client | PromiseLike<Client>;
  close(client: Client): unknown;
  /** Ways to make calls that succeed, by name: with a promise, a callback, a stream and so on. */
  readonly calls: Readonly<Record<string, Way<Client>>>;
  /**
   * Ways to make one call that fails, by name: refused, timed out, on a lost connection. Include one that ignores the
   * failure. Unhandled rejections and uncaught exceptions are caught, and compared like the rest.
   */
  readonly failures: Readonly<Record<string, Way<Client>>>;
}
