// Bundles app/shop.ts with esbuild and the plugin, then runs it with debug output for one user.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { tracePlugin } from "@trace/unplugin/esbuild";
import { build } from "esbuild";

const { outputFiles } = await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: ["app/shop.ts"],
  bundle: true,
  platform: "node",
  write: false,
  plugins: [tracePlugin({ maxLevel: "debug" })],
});

execFileSync(process.execPath, {
  input: outputFiles[0]?.text,
  env: { TRACE_LOG: "info,[checkout{user=42}]=trace", ...process.env },
  stdio: ["pipe", "inherit", "inherit"],
});
