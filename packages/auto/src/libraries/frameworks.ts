import type { Instrumentation } from "@trace/instrument";

// `@trace/http` reaches these through their servers and channels, however they were loaded. They are listed so that the
// flag can name them, and warn of a version that is too old.
const NAMED = { esm: false, patch(): void {} };

export const EXPRESS: Instrumentation = {
  name: "express",
  versions: ">=4",
  files: ["lib/express.js"],
  ...NAMED,
};

export const FASTIFY: Instrumentation = {
  name: "fastify",
  versions: ">=4.10",
  files: ["fastify.js"],
  ...NAMED,
};
