import { defineConfig } from "vitest/config";
import { readPackages } from "./scripts/workspace.ts";

// Tests import the sources. The child processes that they start import the built packages.
const alias = readPackages(import.meta.dirname)
  .flatMap(({ entries }) => entries)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{packages,tests,scripts,bench}/**/*.test.ts"],
    setupFiles: ["tests/support/setup.ts"],
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
