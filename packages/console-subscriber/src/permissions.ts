/** One word of NODE_OPTIONS, in which double quotes group and, inside them, a backslash escapes. */
const WORD = /(?:[^\s"]|"(?:\\.|[^"\\])*")+/g;
const QUOTED = /"((?:\\.|[^"\\])*)"/g;

/** Node reads `_` in the name of a flag as `-`. */
const MODEL = /^--(?:experimental[-_])?permission(?:[-_]audit)?(?:=|$)/;
const ALLOWANCE = /^--(?:no[-_])?allow[-_](?!natives)/;
const AWAITS_PATH = /^--allow[-_]fs[-_](?:read|write)$/;

function wordsOf(nodeOptions: string): string[] {
  return (nodeOptions.match(WORD) ?? []).map((word) =>
    word.replace(QUOTED, (_, text: string) => text.replace(/\\(.)/g, "$1")),
  );
}

/**
 * The flags of Node's permission model, among those that a process was started with. A thread that is given flags of
 * its own is outside the model, unless it is given these too.
 *
 * @throws If no flag turns the model on, since the process then has it from somewhere that cannot be read.
 */
export function permissionFlags(execArgv: readonly string[], nodeOptions = ""): string[] {
  const words = [...wordsOf(nodeOptions), ...execArgv];
  const flags = words.filter(
    (word, index) => MODEL.test(word) || ALLOWANCE.test(word) || AWAITS_PATH.test(words[index - 1] ?? ""),
  );
  if (flags.some((flag) => MODEL.test(flag))) return flags;
  throw new Error(
    "its thread cannot be given the process's permissions; put those flags on the command line or in NODE_OPTIONS",
  );
}
