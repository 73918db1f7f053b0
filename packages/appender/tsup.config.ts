import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";
import { WORKER_SOURCE } from "./src/thread/source.ts";

export default defineConfig({
  ...library(),
  esbuildPlugins: [
    {
      // The module that bundles the worker is replaced by its result, so no user needs esbuild or a second file.
      name: "inline-worker",
      setup(build): void {
        build.onLoad({ filter: /[\\/]thread[\\/]source\.ts$/ }, () => ({
          contents: `export const WORKER_SOURCE = ${JSON.stringify(WORKER_SOURCE)};`,
        }));
      },
    },
  ],
});
