import type { Kit } from "@trace/instrument";

/** These send nothing. `emit` calls the program. */
const UNTOUCHED: readonly string[] = ["constructor", "emit", "on", "once", "off"];

/**
 * Hides the commands that one of BullMQ's classes sends, through whichever client or backend. Which methods send them
 * differs from one release to the next, so this takes them all, with those that it inherits from BullMQ.
 */
export function muteMethods(object: object, kit: Kit): void {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (name === "emit") kit.unmute(object, name);
    else if (typeof value === "function" && !UNTOUCHED.includes(name)) kit.mute(object, name);
  }
  const parent: object = Object.getPrototypeOf(object);
  if ("base64Name" in parent) muteMethods(parent, kit);
}
