import { warnOnce } from "@trace/core/options";
import type { Instrumentation } from "@trace/instrument";
import type { AutoOptions } from "../options.ts";

/** A well-known library that has no instrumentation. */
interface Untraced {
  readonly name: string;
  /** Methods of its client that no class of another library has together. */
  readonly methods: readonly string[];
  /** The option that says that the program wants nothing of its kind traced. */
  readonly part?: "mysql" | "redis";
  /** What is traced that could take its place. */
  readonly successor?: string;
}

const UNTRACED: readonly Untraced[] = [
  { name: "mysql", part: "mysql", methods: ["_implyConnect", "changeUser"], successor: "mysql2" },
  {
    name: "redis",
    part: "redis",
    methods: ["internal_send_command", "create_stream"],
    successor: "version 4 or later",
  },
  { name: "tedious", methods: ["execSql", "execBulkLoad"] },
];

/**
 * Warns of each such library as the program constructs its client, unless the options have an instrumentation for it. That works in a
 * bundle too, and not for a library that is only loaded.
 */
export function warnOfUntraced(options: AutoOptions): Instrumentation {
  const watched = UNTRACED.filter(
    ({ name, part }) =>
      !(part && options[part] === false) && !options.instrumentations?.some((one) => one.name === name),
  );
  return {
    name: "node:events",
    recognize(prototype): boolean {
      const found = watched.find(({ methods }) => methods.every((method) => method in prototype));
      if (found === undefined) return false;
      const instead = found.successor === undefined ? "" : `use ${found.successor}, or `;
      warnOnce(
        `@trace/auto: ${found.name} is not traced; ${instead}give TRACE_AUTO_WITH an instrumentation for it`,
      );
      return false;
    },
    patch(): void {},
  };
}
