// Well-known libraries that have no instrumentation. A program that uses one is told so, once. Loading one is no use.
import { warnOnce } from "@trace/core/options";
import type { Instrumentation } from "@trace/instrument";
import type { AutoOptions } from "../options.ts";

interface Untraced {
  readonly name: string;
  /** The option that says that the program wants nothing of its kind traced. */
  readonly part?: "mysql" | "redis" | "jobs";
  /** What is traced that could take its place. */
  readonly successor?: string;
}

/** Each has an emitter for a client, with methods that no other has together. So it is seen in a bundle too. */
const EMITTERS: readonly (Untraced & { readonly methods: readonly string[] })[] = [
  { name: "mysql", part: "mysql", methods: ["_implyConnect", "changeUser"], successor: "mysql2" },
  { name: "redis", part: "redis", methods: ["internal_send_command"], successor: "version 4 or later" },
  { name: "tedious", methods: ["execSql", "execBulkLoad"] },
];

/** Each has a file that exports a class, whose method only a program that uses the library calls. */
const CLASSES: readonly (Untraced & { readonly file: string; readonly method: string })[] = [
  { name: "kafkajs", part: "jobs", file: "src/cluster/index.js", method: "connect" },
  { name: "bull", part: "jobs", file: "lib/queue.js", method: "toKey", successor: "BullMQ" },
];

/** Instrumentations that only warn. A library that the options have an instrumentation for is left out. */
export function noticesOfUntraced(options: AutoOptions): Instrumentation[] {
  const isMissed = ({ name, part }: Untraced): boolean =>
    !(part && options[part] === false) && !options.instrumentations?.some((one) => one.name === name);
  const emitters = EMITTERS.filter(isMissed);
  const onConstruction: Instrumentation = {
    name: "node:events",
    recognize(prototype): boolean {
      const found = emitters.find(({ methods }) => methods.every((method) => method in prototype));
      if (found !== undefined) warn(found);
      return false;
    },
    patch(): void {},
  };
  const onCall = CLASSES.filter(isMissed).map(
    (one): Instrumentation => ({
      name: one.name,
      files: [one.file],
      esm: false,
      patch: (exports, kit) =>
        kit.patch(Object(Object(exports).prototype), one.method, (method, self, args) => {
          warn(one);
          return method.apply(self, args);
        }),
    }),
  );
  return [onConstruction, ...onCall];
}

function warn({ name, successor }: Untraced): void {
  const instead = successor === undefined ? "" : `use ${successor}, or `;
  warnOnce(`@trace/auto: ${name} is not traced; ${instead}give TRACE_AUTO_WITH an instrumentation for it`);
}
