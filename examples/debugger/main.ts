// A service with four faults for the task debugger to find. Run it, and `npx @trace/console` beside it:
//   pnpm example examples/debugger/main.ts [rounds]
import { setTimeout as sleep } from "node:timers/promises";
import { consoleLayer, spawn } from "@trace/console-subscriber";
import { registry } from "@trace/subscriber";
import { awaitLostReply, buildReport, collectGarbage, pollQueue, resizeImages } from "./faulty.ts";
import { heartbeat, serveOrders } from "./healthy.ts";

const rounds = Number(process.argv[2] ?? 10);

// `node --import @trace/console-subscriber/register` does the same with no change to the code.
registry().with(consoleLayer()).init();
console.log("Running. Watch with: npx @trace/console");

const stop = new AbortController();
const background = [
  spawn("heartbeat", () => heartbeat(stop.signal)),
  spawn("order service", () => serveOrders(stop.signal)),
  spawn("poll queue", () => pollQueue(stop.signal)),
];
void spawn("await reply", awaitLostReply);

// Only one task can hold the event loop at a time, so these two take turns.
for (let round = 0; round < rounds; round++) {
  await sleep(500);
  collectGarbage();
  await spawn("resize images", resizeImages);
  await sleep(500);
  await spawn("build report", buildReport);
}

stop.abort();
await Promise.all(background);
console.log("Done.");
