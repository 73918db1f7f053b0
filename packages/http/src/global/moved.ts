import * as kit from "@trace/instrument";

/** @internal Use `Undo` of `@trace/instrument`. */
export type Undo = () => void;

/** @internal Use `patchMethod` of `@trace/instrument`. */
export const patchMethod: <Self>(
  object: object,
  name: string,
  around: (method: kit.Method, self: Self, args: unknown[]) => unknown,
) => Undo = kit.patchMethod;

/** @internal Use `onChannel` of `@trace/instrument`. */
export const onChannel: <Message>(name: string, listener: (message: Message) => void) => Undo = kit.onChannel;

/** @internal Use `undoAll` of `@trace/instrument`. */
export const undoAll: (undos: Undo[]) => Undo = kit.undoAll;
