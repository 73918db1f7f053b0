// A service may run a helper and parse its stdout. The helper inherits the flag, and its lines must stay out of that
// data. So each traced process tells its descendants which file its stdout is. One that has another logs to stderr.
import { exportToChildren } from "./children.ts";
import { clusterWorkerId } from "./cluster.ts";

const VARIABLE = "TRACE_PARENT_STDOUT";

/** The variable's value below a process whose stdout is data. */
const DATA = "data";

/** Decides which stream this thread logs to, and tells the processes and threads that it will start. */
export function claimStream(): "stdout" | "stderr" {
  const { getEnvironmentData, setEnvironmentData } = process.getBuiltinModule("node:worker_threads");
  // A worker thread may have been given an environment of its own.
  const parents = (getEnvironmentData(VARIABLE) as string | undefined) ?? process.env[VARIABLE];
  const own = identityOfStdout();
  const isLog = !parents || parents === own || (parents !== DATA && clusterWorkerId() !== undefined);
  const told = isLog ? own : DATA;
  setEnvironmentData(VARIABLE, told);
  exportToChildren(VARIABLE, told);
  return isLog ? "stdout" : "stderr";
}

/** The same in every process that shares the file, pipe or terminal. */
function identityOfStdout(): string {
  try {
    // Without `bigint`, a `stat` of a pipe confuses Node 20's module loader.
    const { dev, ino } = process.getBuiltinModule("node:fs").fstatSync(1, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return "closed";
  }
}
