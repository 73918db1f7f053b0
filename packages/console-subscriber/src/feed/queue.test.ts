import fc from "fast-check";
import { expect, test } from "vitest";
import { Queue } from "./queue.ts";

function send(queue, text) {
  const at = queue.reserve(7, text.length + 1);
  if (at < 0) return false;
  queue.bytes.write(`${text}\n`, at);
  queue.commit();
  return true;
}

function receive(queue) {
  const texts = [];
  queue.drain((_, at) => texts.push(queue.bytes.toString("utf8", at, queue.bytes.indexOf("\n", at))));
  return texts;
}

test("every message that is accepted arrives once, whole and in order", () => {
  const step = fc.option(fc.string({ maxLength: 60, size: "max" }), { freq: 4 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 400 }), fc.array(step, { size: "large" }), (bytes, steps) => {
      const buffer = Queue.allocate(bytes);
      const [writer, reader] = [new Queue(buffer), new Queue(buffer)];
      let waiting = [];
      for (const text of [...steps, null]) {
        if (text === null) {
          expect(receive(reader)).toEqual(waiting);
          waiting = [];
        } else if (send(writer, text)) waiting.push(text);
        // An empty queue has room for anything up to about half its size.
        else expect(waiting.length > 0 || text.length + 24 > bytes / 2).toBe(true);
      }
    }),
  );
});

test("the bell rings at the threshold, and again after a drain", async () => {
  const queue = new Queue(Queue.allocate(1600), 0.25);
  for (let round = 0; round < 5; round++) {
    let rung = false;
    const ringing = queue.rung().then(() => (rung = true));
    for (let count = 0; count < 20; count++) send(queue, "16 B");
    await new Promise(setImmediate);
    expect(rung).toBe(false);
    for (let count = 0; count < 5; count++) send(queue, "16 B");
    await ringing;
    expect(receive(queue)).toHaveLength(25);
  }
});
