import { defineConfig } from "tsup";
import { inlinePlugin } from "../../scripts/build/inline.ts";
import { library } from "../../tsup.config.ts";
import { WORKER_SOURCE } from "./src/delivery/source.ts";

export default defineConfig({
  ...library(),
  esbuildPlugins: [inlinePlugin(/[\\/]delivery[\\/]source\.ts$/, { WORKER_SOURCE })],
});
