import type { Level } from "../contract/level.ts";
import type { Span } from "../contract/span.ts";
import { shared } from "../shared.ts";

/**
 * Asks `gate` about each event and span before the filters are asked, whichever subscriber is in use, until the
 * returned function is called. It may record fields on `parent` for the filters to see, or return false to drop the
 * call. There is one gate, which `autoInstrument` uses for its servers' `fields` and `ignore`.
 */
export function gateCalls(gate: (level: Level, parent: Span | undefined) => boolean): () => void {
  shared.gate = gate;
  return () => {
    if (shared.gate === gate) shared.gate = undefined;
  };
}
