import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import semver from "semver";
import { expect, test } from "vitest";
import { readPackages } from "../../scripts/workspace.ts";
import { PACKAGES } from "../release/tarballs.ts";
import { ROOT } from "../support/process.ts";
import { compilePrograms, programFaults } from "./programs.ts";
import { install, loadEntries } from "./project.ts";
import { typePromises } from "./promises.ts";
import { releasesOf } from "./releases.ts";

/** Each package with each of its releases, but for those that a new major version is free to break. */
const PAIRS = PACKAGES.flatMap((now) => releasesOf(ROOT, now).map((release) => ({ now, release }))).filter(
  ({ now, release }) => semver.major(release.version) === semver.major(now.manifest.version),
);

/** One pair for each git tree that was released, since packages that were released together share their docs. */
const TREES = [...new Map(PAIRS.toReversed().map((pair) => [pair.release.tree(), pair])).values()];

/** What the release exports, at run time and in its types, and `project` does not. */
async function lostExports(released, project) {
  const then = install(readPackages(released.root));
  const [before, after] = await Promise.all([then, project].map((one) => loadEntries(one, released)));
  expect([before.failure, after.failure]).toEqual([undefined, undefined]);
  const kept = new Set([...after.exports, ...typePromises(project, released)]);
  return [...before.exports, ...typePromises(then, released)].filter((promise) => !kept.has(promise));
}

test.for(PAIRS)(
  "$now.manifest.name keeps the exports and commands of $release.version",
  async ({ now, release }) => {
    const released = await release.build();
    expect(await lostExports(released, install(PACKAGES))).toEqual([]);
    expect(Object.keys(now.manifest.bin ?? {})).toEqual(
      expect.arrayContaining(Object.keys(released.manifest.bin ?? {})),
    );
  },
);

test.for(TREES)(
  "the programs in the docs released with $now.manifest.name $release.version still compile and run",
  async ({ release }) => {
    const project = install(PACKAGES);
    const programs = compilePrograms((await release.build()).root, project);
    expect(programs.length).toBeGreaterThan(0);
    expect(programs.flatMap(({ place, errors }) => errors.map((error) => `${place}, ${error}`))).toEqual([]);
    expect(await programFaults(project, programs)).toEqual([]);
  },
);

test("a lost export, a lost option and a new required argument are each noticed", async () => {
  const released = await PAIRS.find(({ now }) => now.manifest.name === "@trace/fmt").release.build();
  const project = install(readPackages(released.root));
  const edit = (name, from, to) => {
    const file = join(project, "node_modules/@trace/fmt/dist", name);
    writeFileSync(file, readFileSync(file, "utf8").replace(from, to));
  };
  edit("index.js", /^(export \{[^}]*) {2}logfmt,$/m, "$1");
  edit("index.d.ts", "readonly filter?:", "readonly filters?:");
  edit("index.d.ts", "function init(options?:", "function init(options:");
  expect(await lostExports(released, project)).toEqual(
    expect.arrayContaining([
      "import @trace/fmt: logfmt is of type function",
      "@trace/fmt: InitOptions.filter exists",
      "@trace/fmt: init can be called with 0 arguments",
    ]),
  );
});

test("a program that exits, that reports a failure inside a log call, or that falls silent is noticed", async () => {
  const failing = `import { setGlobalDefault, tracer } from "@trace/core";
    setGlobalDefault({ onEvent: (event) => event.missing() });
    tracer("app").info("hello");`;
  const programs = [
    { place: "a", source: "process.exit(3)" },
    { place: "b", source: failing },
    { place: "c", source: "", output: "hello" },
  ].map((program) => ({ ...program, runs: true }));
  expect(await programFaults(install(PACKAGES), programs)).toEqual([
    "a exited with 3: ",
    expect.stringMatching(/^b reported a failure: .*missing/),
    "c printed nothing",
  ]);
});
