import { onTestFinished } from "vitest";

/** Takes the process's unhandled rejections away from the test runner, until the test ends. */
export function collectRejections() {
  const rejections = [];
  const listeners = process.listeners("unhandledRejection");
  process
    .removeAllListeners("unhandledRejection")
    .on("unhandledRejection", (error, promise) => rejections.push({ error, promise }));
  onTestFinished(() => {
    process.removeAllListeners("unhandledRejection");
    for (const listener of listeners) process.on("unhandledRejection", listener);
  });
  return rejections;
}
