import type { Around, Instrumentation, Kit } from "@trace/instrument";
import { identify, type Node, type Request } from "./document.ts";
import { Execution, reject } from "./execution.ts";

const FILES = [
  "execution/execute",
  "execution/subscribe",
  "subscription/subscribe",
  "language/parser",
  "validation/validate",
];

/** The request that is being started. One of the functions may pass it on to another. */
let starting: unknown;

/** Before 17, graphql has no channels. */
export const GRAPHQL: Instrumentation<object> = {
  name: "graphql",
  versions: ">=15.0 <18",
  files: FILES.flatMap((file) => [`${file}.js`, `${file}.mjs`]),
  patch(exports, kit): void {
    if (!("experimentalExecuteIncrementally" in exports)) patchExecutor(exports, kit);
    kit.patch(exports, "parse", (parse, self, args) => {
      try {
        return parse.apply(self, args);
      } catch (error) {
        reject(kit, {}, [error], "GRAPHQL_PARSE_FAILED");
        throw error;
      }
    });
    kit.patch(exports, "validate", (validate, self, args) => {
      const errors = validate.apply(self, args);
      reject(kit, { document: args[1] as Node }, errors, "GRAPHQL_VALIDATION_FAILED");
      return errors;
    });
  },
};

/** The executor of GraphQL Yoga, and of schema stitching. */
export const GRAPHQL_TOOLS: Instrumentation<object> = {
  name: "@graphql-tools/executor",
  versions: ">=1.0 <5",
  files: ["cjs/execution/execute.js", "esm/execution/execute.js"],
  target: "graphql",
  patch: patchExecutor,
};

function patchExecutor(exports: object, kit: Kit): void {
  for (const name of ["execute", "executeSync", "subscribe"]) kit.patch(exports, name, traced(kit, name));
}

function traced(kit: Kit, name: string): Around {
  return (method, self, args) => {
    // graphql 15 also takes its arguments one by one.
    const request: Request =
      args.length > 1 ? { document: args[1] as Node, operationName: args[5] } : Object(args[0]);
    const identity = identify(request);
    // graphql calls `execute` for each event of a subscription, whose results are followed already.
    const isEvent = identity.operationType === "subscription" && name !== "subscribe";
    if (isEvent || request === starting) return method.apply(self, args);

    const execution = new Execution(kit, identity);
    const answered = (result: unknown): unknown => {
      execution.settle(result);
      return result;
    };
    const threw = (error: unknown): never => {
      execution.operation.fail(error);
      throw error;
    };
    try {
      starting = request;
      const result = execution.operation.span.run(() => method.apply(self, args));
      return typeof Object(result).then === "function"
        ? (result as Promise<unknown>).then(answered, threw)
        : answered(result);
    } catch (error) {
      return threw(error);
    } finally {
      starting = undefined;
    }
  };
}
