/** Reverts a patch or a subscription. */
export type Undo = () => void;

/** Combines undos into one, which runs them in reverse order. It includes any that join the list later. */
export function undoAll(undos: Undo[]): Undo {
  return () => {
    for (const undo of undos.splice(0).reverse()) undo();
  };
}
