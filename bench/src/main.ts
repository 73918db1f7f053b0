import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { bridge } from "./bridge/suite.ts";
import { calls } from "./calls/suite.ts";
import { compare } from "./compare/compare.ts";
import { debuggerSuite } from "./debugger/suite.ts";
import { fastify } from "./fastify/suite.ts";
import type { Suite } from "./harness/suite.ts";
import { loggers } from "./loggers/suite.ts";
import { scale } from "./scale/suite.ts";
import { size } from "./size/suite.ts";
import { soak } from "./soak/suite.ts";
import { view } from "./view/suite.ts";
import { writers } from "./writers/suite.ts";

const SUITES: Readonly<Record<string, Suite>> = {
  calls,
  bridge,
  loggers,
  writers,
  soak,
  scale,
  fastify,
  size,
  view,
  debugger: debuggerSuite,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: "boolean", default: false },
    only: { type: "string", default: "" },
    against: { type: "string" },
  },
});

const chosen = (positionals.length > 0 ? positionals : Object.keys(SUITES)).map((name) => {
  const suite = SUITES[name];
  if (suite === undefined) throw new Error(`unknown suite "${name}"; use ${Object.keys(SUITES).join(", ")}`);
  return suite;
});

console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
if (values.against !== undefined) await compare(values.against, values);
else for (const suite of chosen) await suite(values);
