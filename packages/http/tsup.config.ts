import { defineConfig } from "tsup";
import { library } from "../../tsup.config.ts";

export default defineConfig(() => {
  const { entry, ...options } = library();
  const { global, ...others } = entry as Record<string, string>;
  return [
    { ...options, entry: others, dts: { entry }, clean: ["!global.*js"] },
    // The flag loads this entry at each start, which is quicker for one file than for the chunks that it would share.
    { ...options, entry: { global: global as string }, splitting: false, dts: false, clean: false },
  ];
});
