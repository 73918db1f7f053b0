import { configDefaults, defineConfig } from "vitest/config";
import { readPackages } from "./scripts/workspace.ts";

// Tests import the sources. The child processes that they start import the built packages.
const alias = readPackages(import.meta.dirname)
  .flatMap(({ entries }) => entries)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

// These take minutes or need the network, so they run only with `--mode slow`.
const SLOW = "tests/**/*.slow.test.ts";

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  test: {
    include: mode === "slow" ? [SLOW] : ["{packages,tests,scripts,bench}/**/*.test.ts"],
    exclude: [...configDefaults.exclude, "**/.tmp/**", ...(mode === "slow" ? [] : [SLOW])],
    setupFiles: ["tests/support/setup.ts"],
    // The default keeps one core free, which is half of a small CI machine.
    maxWorkers: "100%",
    testTimeout: mode === "slow" ? 600_000 : 60_000,
    hookTimeout: mode === "slow" ? 600_000 : 120_000,
  },
}));
