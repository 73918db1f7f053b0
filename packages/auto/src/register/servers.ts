import { unquote, warnOnce } from "@trace/core/options";
import { checkPaths, type ServersOptions } from "@trace/http/global";

/** Reads `TRACE_AUTO_FIELDS` and `TRACE_AUTO_IGNORE`. An entry that is not valid gets a warning, and the rest apply. */
export function readServers(env: Readonly<Record<string, string | undefined>>): ServersOptions {
  function entriesOf(variable: string, toOptions: (entry: string) => ServersOptions): string[] {
    const entries = unquote(env[variable]).split(",");
    return entries
      .map((entry) => entry.trim())
      .filter((entry) => entry !== "" && isValid(variable, toOptions(entry)));
  }
  const fields = entriesOf("TRACE_AUTO_FIELDS", (entry) => ({ fields: Object.fromEntries([pairOf(entry)]) }));
  return {
    fields: Object.fromEntries(fields.map(pairOf)),
    ignore: entriesOf("TRACE_AUTO_IGNORE", (entry) => ({ ignore: [entry] })),
  };
}

/** `name=path`. A path alone lacks its name. */
function pairOf(entry: string): [name: string, path: string] {
  const at = entry.indexOf("=");
  return [entry.slice(0, Math.max(at, 0)).trim(), entry.slice(at + 1).trim()];
}

function isValid(variable: string, options: ServersOptions): boolean {
  try {
    checkPaths(variable, options);
    return true;
  } catch (error) {
    warnOnce((error as Error).message);
    return false;
  }
}
