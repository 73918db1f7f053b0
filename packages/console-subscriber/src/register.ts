import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { hasAnyPort, startSession } from "./session.ts";

// `node --import @trace/console-subscriber/register app.js`. The program's own workers inherit that flag.
if (isMainThread) {
  const { address, instrumentation, thread } = startSession({});
  instrumentation.watchGlobalDefault();
  // Nobody could know the port otherwise.
  if (hasAnyPort(address))
    thread.onListening((bound) => writeSync(2, `@trace: the debugger is at ${bound}\n`));
}
