import type { Branch, Leaf, Tree } from "./tree.ts";
import type { View } from "./view.ts";

/** Who gets one call. It travels with that call, so a nested call or another layer cannot disturb it. */
export interface Selection {
  readonly tree: Tree;
  readonly branches: readonly Branch[];
  /** The views of `branches`. */
  readonly views: readonly View[];
  /** The layers in `branches` that consume. */
  readonly leaves: readonly Leaf[];
  /** Whether some gate still has to see the values. */
  readonly awaitsValues: boolean;
}

export function selectionOf(tree: Tree, branches: readonly Branch[], awaitsValues = false): Selection {
  const leaves = tree.leaves.filter((leaf) => leaf.consumes && branches.includes(leaf.branch));
  return { tree, branches, views: branches.map(({ view }) => view), leaves, awaitsValues };
}
