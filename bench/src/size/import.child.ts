import { createRequire } from "node:module";

export interface ImportResult {
  readonly milliseconds: number;
  /** The functions that the modules export, to show that they loaded. */
  readonly functions: number;
}

const [kind, ...specifiers] = process.argv.slice(2);
const load =
  kind === "require" ? createRequire(import.meta.url) : (name: string): Promise<object> => import(name);

const began = performance.now();
const modules: object[] = await Promise.all(specifiers.map((name) => load(name)));
const milliseconds = performance.now() - began;

const functions = modules.flatMap(Object.values).filter((value) => typeof value === "function").length;
console.log(JSON.stringify({ milliseconds, functions } satisfies ImportResult));
