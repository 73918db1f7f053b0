import fc from "fast-check";

// Property tests are repeatable. Set PROPERTY_SEED, and perhaps PROPERTY_RUNS, to explore further.
fc.configureGlobal({
  seed: Number(process.env.PROPERTY_SEED ?? 20260131),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 200),
});

for (const name of ["TRACE_LOG", "TRACE_FORMAT", "TRACE_PARENT_STDOUT", "NO_COLOR", "FORCE_COLOR"])
  delete process.env[name];
