import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";

export default defineConfig(() => {
  const base = library();
  // `main` is what bin/trace-console.js runs. It is not among the exports.
  return { ...base, entry: { ...base.entry, main: "src/main.ts" }, dts: { entry: base.entry } };
});
