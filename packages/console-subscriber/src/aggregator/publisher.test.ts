import { expect, test } from "vitest";
import { createFeed, openFeed } from "../feed/feed.ts";
import { Tasks } from "../instrument/tasks.ts";
import { aggregatorSettings } from "../options.ts";
import { Publisher } from "./publisher.ts";

test("a client that is behind is sent nothing, holds up nobody, and later gets what it missed", () => {
  const feed = createFeed(4096, 10);
  const tasks = new Tasks(openFeed(feed), 10);
  const publisher = new Publisher(feed, aggregatorSettings({ retention: 0 }));
  const [slow, quick] = [[], []];
  let behind = true;
  publisher.watchUpdates({ isBehind: () => behind, send: (update) => slow.push(update) });
  publisher.watchUpdates({ isBehind: () => false, send: (update) => quick.push(update) });
  tasks.end(tasks.start("spawn", { name: "a", target: "t", fields: {} }));
  const news = (updates) => updates.map(({ taskUpdate }) => taskUpdate.newTasks.map(({ id }) => id.id));
  publisher.tick();
  publisher.tick();
  behind = false;
  publisher.tick();
  expect(news(slow)).toEqual([[1], [2]]);
  expect(news(quick)).toEqual([[1], [2], [], []]);
});
