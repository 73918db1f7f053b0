import { countOf } from "../text/theme.ts";
import { type Block, findBlocks, isStuck, takeSamples } from "./blocks.ts";
import type { Inspector } from "./inspector.ts";
import type { Target } from "./target.ts";
import { findWaits, type Wait } from "./waits.ts";

/** The handles and requests of one kind that keep the process alive. */
export interface Handles {
  readonly kind: string;
  readonly count: number;
}

/** What was learned about a process. */
export interface Findings {
  readonly blocks: readonly Block[];
  /** Undefined if they could not be read. */
  readonly waits: readonly Wait[] | undefined;
  readonly handles: readonly Handles[];
  /** A sentence for each thing that is missing. */
  readonly notes: readonly string[];
}

async function findHandles(inspector: Inspector, signal: AbortSignal): Promise<Handles[]> {
  const counts = new Map<string, number>();
  for (const kind of await inspector.evaluate<string[]>("process.getActiveResourcesInfo?.() ?? []", signal)) {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return [...counts].map(([kind, count]) => ({ kind, count })).sort((a, b) => b.count - a.count);
}

/** Looks at a process. If only its awaits cannot be read, the rest is still given. */
export async function examine(target: Target, inspector: Inspector, signal: AbortSignal): Promise<Findings> {
  const pid = await inspector.evaluate("process.pid", signal);
  if (pid !== target.innerPid) throw new Error(`the inspector on its port is that of process ${pid}`);
  const handles = await findHandles(inspector, signal);
  const samples = await takeSamples(inspector, signal);
  const found = { blocks: findBlocks(samples), handles };
  const withoutWaits = (reason: string): Findings => ({
    ...found,
    waits: undefined,
    notes: [`The waiting awaits could not be read: ${reason}.`],
  });
  if (isStuck(samples)) return withoutWaits("the event loop does not turn");
  try {
    const { waits, skipped } = await findWaits(inspector, signal);
    const notes = skipped === 0 ? [] : [`The counts of awaits leave out ${countOf(skipped, "promise")}.`];
    return { ...found, waits, notes };
  } catch (error) {
    return withoutWaits((error as Error).message);
  }
}
