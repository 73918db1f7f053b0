import type { Cluster } from "node:cluster";

/** This process's number in a cluster, from 1, if it is a worker. */
export function clusterWorkerId(): number | undefined {
  // node:cluster reads its settings as it loads, so it is left alone in a process that nobody forked.
  if (process.send === undefined) return undefined;
  return (process.getBuiltinModule("node:cluster") as unknown as Cluster).worker?.id;
}
