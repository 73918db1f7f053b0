export interface StartResult {
  /** Since the process began. */
  readonly milliseconds: number;
  readonly isTraced: boolean;
}

await Promise.all(process.argv.slice(2).map((name) => import(name)));

const result: StartResult = {
  milliseconds: performance.now(),
  isTraced: Symbol.for("@trace/auto") in globalThis,
};
console.log(JSON.stringify(result));
