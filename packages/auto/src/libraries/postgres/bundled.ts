// Inside a bundle, postgres.js has no files to patch. From version 4 it tells a channel of each query, in the caller's
// context. That gives the spans, but not the callbacks of cursors and streams, so it is used only if no copy is found.
import {
  type Instrumentation,
  maskSql,
  type Operation,
  onChannel,
  query,
  type Undo,
  undoAll,
} from "@trace/instrument";

interface Message {
  /** A file and a batch have no text. */
  readonly query: string | null;
  readonly error?: unknown;
}

let unsubscribe: Undo | undefined;

export const BUNDLED_POSTGRES: Instrumentation = {
  name: "node:diagnostics_channel",
  target: "db::pg",
  patch(_, kit): Undo {
    const operations = new WeakMap<Message, Operation>();
    unsubscribe = undoAll([
      onChannel<Message>("tracing:postgres:query:start", (message) => {
        operations.set(message, kit.start(query(maskSql(message.query ?? "…", "postgres"))));
      }),
      onChannel<Message>("tracing:postgres:query:asyncStart", (message) => {
        if (message.error) operations.get(message)?.fail(message.error);
        else operations.get(message)?.complete();
      }),
    ]);
    return unsubscribe;
  },
};

/** Stops listening, since a copy has been patched. */
export function leaveChannel(): void {
  unsubscribe?.();
}
