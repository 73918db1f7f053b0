import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { readPackages } from "../../scripts/workspace.ts";
import { ROOT, tempDirectory } from "../support/process.ts";
import { run, tool } from "./commands.ts";
import { PACKAGES } from "./tarballs.ts";

/** Runs `changeset version` in a copy of the manifests, and gives those that changed, before and after. */
async function dryRun(name, bump) {
  const copy = tempDirectory();
  const folders = [
    "",
    "bench",
    "examples",
    "tests",
    ...PACKAGES.map(({ directory }) => relative(ROOT, directory)),
  ];
  const files = [
    ".changeset/config.json",
    "pnpm-workspace.yaml",
    ...folders.map((f) => join(f, "package.json")),
  ];
  for (const file of files) cpSync(join(ROOT, file), join(copy, file));
  writeFileSync(join(copy, ".changeset/change.md"), `---\n"${name}": ${bump}\n---\n\nA change.\n`);

  const before = readPackages(copy).map(({ manifest }) => manifest);
  await run(copy, "git", "init", "--quiet");
  await run(copy, tool("changeset"), "version");
  const changed = readPackages(copy)
    .map(({ manifest }, i) => ({ before: before[i], after: manifest }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  return { copy, changed };
}

const NEXT = {
  patch: ([major, minor, patch]) => `${major}.${minor}.${patch + 1}`,
  minor: ([major, minor]) => `${major}.${minor + 1}.0`,
  major: ([major]) => `${major + 1}.0.0`,
};
const bumped = ({ version }, bump) => NEXT[bump](version.split(".").map(Number));

test.for([
  ["patch", "fmt"],
  ["patch", "core"],
  ["minor", "core"],
])("a %s of %s releases that package alone, and moves no range", async ([bump, folder]) => {
  const { copy, changed } = await dryRun(`@trace/${folder}`, bump);
  expect(changed.map(({ after }) => after.name)).toEqual([`@trace/${folder}`]);
  const [{ before, after }] = changed;
  expect(after).toEqual({ ...before, version: bumped(before, bump) });
  expect(readFileSync(join(copy, "packages", folder, "CHANGELOG.md"), "utf8")).toContain("A change.");
});

test("a major of core gives each package built on it a major, with the new range", async () => {
  const { changed } = await dryRun("@trace/core", "major");
  const core = changed.find(({ after }) => after.name === "@trace/core").after;
  const dependents = PACKAGES.filter(({ manifest }) => manifest.peerDependencies?.["@trace/core"]);
  expect(dependents).not.toEqual([]);
  for (const { manifest } of dependents) {
    expect(changed.find(({ after }) => after.name === manifest.name)?.after).toMatchObject({
      version: bumped(manifest, "major"),
      peerDependencies: { "@trace/core": `^${core.version}` },
      devDependencies: { "@trace/core": "workspace:*" },
    });
  }
});
