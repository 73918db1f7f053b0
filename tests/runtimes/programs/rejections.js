// Lets one promise reject, in the way that its first argument names, under the filter that its second gives.
import process from "node:process";
import { tracer, withDefault } from "@trace/core";
import { init } from "@trace/fmt";

const [, , way, filter] = process.argv;
init({ filter, writer: () => {} });
const log = tracer("app");

async function job() {
  await null;
  throw new Error("boom");
}

function handled() {
  const promise = job();
  promise.catch(() => {});
  return promise;
}

const WAYS = {
  forgotten: () => log.inSpan("job", job),
  resolved: () => Promise.resolve(log.inSpan("job", job)),
  logged: () => log.warn("started", { promise: log.inSpan("job", job) }),
  nested: () => log.inSpan("outer", () => log.instrument(job)()),
  scoped: () => withDefault({}, () => job()),
  handled: () => log.instrument(handled)(),
  caught: () => log.inSpan("job", job).catch(() => {}),
};

WAYS[way]();
