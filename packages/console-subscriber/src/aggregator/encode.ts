import { instrumentService, type Update } from "@trace/console-api";

const encoded = new WeakMap<Update, Buffer>();

/** Encodes an update once, though a large one is both measured and sent. */
export function encodeUpdate(update: Update): Buffer {
  const bytes = encoded.get(update) ?? instrumentService.watchUpdates.responseSerialize(update);
  encoded.set(update, bytes);
  return bytes;
}
