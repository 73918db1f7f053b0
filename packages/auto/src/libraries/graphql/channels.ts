import type { Instrumentation } from "@trace/instrument";
import { identify, type Request } from "./document.ts";
import { Execution, reject } from "./execution.ts";

/** One call. It gains `result` or `error` when it ends. */
interface Call extends Request {
  readonly result?: unknown;
  readonly error?: unknown;
}

const executions = new WeakMap<Call, Execution>();

/** graphql 17 reports on channels, also from inside a bundle. So this waits for no file of it. */
export const GRAPHQL_CHANNELS: Instrumentation = {
  name: "node:diagnostics_channel",
  target: "graphql",
  patch(_, kit): void {
    kit.subscribe<Call>("tracing:graphql:parse:error", ({ error }) =>
      reject(kit, {}, [error], "GRAPHQL_PARSE_FAILED"),
    );
    kit.subscribe<Call>("tracing:graphql:validate:end", (call) =>
      reject(kit, call, call.result, "GRAPHQL_VALIDATION_FAILED"),
    );
    for (const name of ["tracing:graphql:execute", "tracing:graphql:subscribe"]) {
      kit.enter<Call>(`${name}:start`, (call) => {
        const execution = new Execution(kit, identify(call));
        executions.set(call, execution);
        return execution.operation.span;
      });
      kit.subscribe(`${name}:end`, end);
      kit.subscribe(`${name}:asyncEnd`, end);
    }
  },
};

function end(call: Call): void {
  if ("error" in call) executions.get(call)?.operation.fail(call.error);
  else if ("result" in call) executions.get(call)?.settle(call.result);
}
