/** A directed graph: what each node points to. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** One path for each edge that closes a loop, with its first node repeated at the end. */
export function findCycles(graph: Graph): string[][] {
  const cycles: string[][] = [];
  const finished = new Set<string>();

  const visit = (node: string, path: readonly string[]): void => {
    if (finished.has(node)) return;
    if (path.includes(node)) {
      cycles.push([...path.slice(path.indexOf(node)), node]);
      return;
    }
    for (const next of new Set(graph.get(node))) visit(next, [...path, node]);
    finished.add(node);
  };

  for (const node of graph.keys()) visit(node, []);
  return cycles;
}
