// Logs through a writer that holds its lines back, and then ends in the way that its arguments say.
import process from "node:process";
import { file, flushOnSignals, nonBlocking } from "@trace/appender";
import { logCrashes } from "@trace/bridge";
import { tracer } from "@trace/core";
import { init } from "@trace/fmt";

const [, , path, writer, ending] = process.argv;

init({
  format: "json",
  writer: writer === "buffered" ? file(path, { buffered: true }) : nonBlocking(file(path)),
});
if (ending !== "unwatched") logCrashes();
flushOnSignals();
tracer("shop").info("last words");

if (ending === "exit") process.exit(3);
if (ending === "throw" || ending === "unwatched") throw new Error("boom");
if (ending === "reject") Promise.reject(new Error("boom"));
if (ending === "signal") {
  setTimeout(() => {}, 30_000);
  process.kill(process.pid, "SIGTERM");
}
