import { setTimeout as sleep } from "node:timers/promises";
import { connect } from "@trace/console-api/client";

/** What a viewer has been told. */
export interface Sightings {
  /** How many tasks had the name that it looked for. */
  named: number;
  dropped: number;
}

/** Reads the updates from `address`, once it listens, until `isEnough` or `signal` says to stop. */
export async function view(
  address: string,
  name: string,
  isEnough: (seen: Sightings) => boolean,
  signal?: AbortSignal,
): Promise<Sightings> {
  const seen: Sightings = { named: 0, dropped: 0 };
  for (let attempt = 1; ; attempt++) {
    const client = connect(address);
    try {
      for await (const { taskUpdate } of client.watchUpdates({ signal })) {
        seen.named += taskUpdate?.newTasks.filter(({ fields }) => fields[0]?.strVal === name).length ?? 0;
        seen.dropped += taskUpdate?.droppedEvents ?? 0;
        if (isEnough(seen)) break;
      }
      return seen;
    } catch (error) {
      if (attempt === 200) throw error;
      await sleep(100);
    } finally {
      client.close();
    }
  }
}
