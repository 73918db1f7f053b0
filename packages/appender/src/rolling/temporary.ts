import { basename, dirname, join } from "node:path";

/** A hidden path beside `path`, which no other process or thread will choose, to be renamed to it. */
export function temporaryFor(path: string): string {
  // A process id is not enough: containers that share a volume may all be process 1.
  const unique = Buffer.from(crypto.getRandomValues(new Uint8Array(6))).toString("hex");
  return join(dirname(path), `.${basename(path)}.${unique}.tmp`);
}

/** The name that a file from `temporaryFor` was to get, if it is one. */
export function intendedName(name: string): string | undefined {
  return /^\.(.+)\.[0-9a-f]{12}\.tmp$/.exec(name)?.[1];
}
