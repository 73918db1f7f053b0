import { warnOnce } from "@trace/core/options";

/** Says that the program uses a library which is in its bundle, where it cannot be found. */
export function warnOfBundled(name: string): void {
  warnOnce(
    `@trace/auto: ${name} is inside a bundle, so it is not traced; mark it as external, or pass it to autoInstrument in modules`,
  );
}
