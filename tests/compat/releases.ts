// The released packages are rebuilt from git history, so the checks need no registry and no stored build.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { releasedVersions } from "../../scripts/release/changelog.ts";
import { readPackage } from "../../scripts/workspace.ts";
import { run } from "../release/commands.ts";

/** The first release is older than the changelogs. A tree's hash, unlike a commit's, outlasts a rewording. */
const FIRST_RELEASE = { version: "1.0.0", tree: "312c1cb60da7e42bb0254b9de45a28c188b2a02a" };

/** Where releases are built. A folder is named for its git tree, so it is never out of date. */
const CACHE = join(import.meta.dirname, "../.tmp/releases");

function git(root, ...args) {
  const { status, stdout } = spawnSync("git", args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** The git tree that a version was released from: that of the commit which gave it its changelog heading. */
export function releaseTree(root, { directory, manifest }, version) {
  const fail = (reason) => {
    throw new Error(`${manifest.name} ${version} has to be rebuilt from git history, but ${reason}`);
  };
  const isShallow = git(root, "rev-parse", "--is-shallow-repository");
  if (isShallow === undefined) fail(`${root} is not a git clone`);
  if (isShallow === "true") fail('this clone is shallow; run "git fetch --unshallow"');

  const folder = relative(root, directory);
  const { tree: first } = FIRST_RELEASE;
  if (version === FIRST_RELEASE.version && git(root, "ls-tree", first, folder)) return first;

  const heading = `^## ${version.replaceAll(".", "\\.")}$`;
  const log = git(root, "log", "--reverse", "--format=%T", "-G", heading, "--", `${folder}/CHANGELOG.md`);
  const tree = log?.split("\n")[0];
  const then = tree && git(root, "show", `${tree}:${folder}/package.json`);
  if (!then || JSON.parse(then).version !== version) {
    fail(
      "no commit holds it; commit the release, or if history was rewritten, correct tests/compat/releases.ts",
    );
  }
  return tree;
}

/** The releases of a package in the workspace, newest first. `build` gives one as a built package. */
export function releasesOf(root, one) {
  return releasedVersions(one).map((version) => ({
    version,
    tree: () => releaseTree(root, one, version),
    async build() {
      const checkout = await buildTree(root, releaseTree(root, one, version));
      return { ...readPackage(join(checkout, relative(root, one.directory))), root: checkout };
    },
  }));
}

/** The built checkout of the first release. */
export function firstRelease(root) {
  const core = readPackage(join(root, "packages/core"));
  return buildTree(root, releaseTree(root, core, FIRST_RELEASE.version));
}

/** Unpacks a tree, and builds it with the tools and libraries of its own lockfile. */
async function buildTree(root, tree) {
  const checkout = join(CACHE, tree);
  const stamp = join(checkout, ".built");
  if (existsSync(stamp)) return checkout;
  rmSync(checkout, { recursive: true, force: true });
  mkdirSync(checkout, { recursive: true });
  await run(root, "git", "archive", "--output", join(checkout, "tree.tar"), tree);
  await run(checkout, "tar", "-xf", "tree.tar");
  await run(checkout, "pnpm", "install", "--frozen-lockfile", "--prefer-offline");
  await run(checkout, "pnpm", "--recursive", "--filter=@trace/*", "run", "build");
  writeFileSync(stamp, "");
  return checkout;
}
