import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, test } from "vitest";
import { BROWSER_SAFE, readManifest } from "../../scripts/workspace.ts";
import { ROOT } from "../support/process.ts";
import { run, scratchDirectory, tool } from "./commands.ts";
import { compile, newProject, npmInstall } from "./consumer.ts";
import { PACKAGES, packer } from "./tarballs.ts";

const scratch = scratchDirectory();
const pack = packer(scratch);
const NAMES = PACKAGES.map(({ manifest }) => manifest.name);

describe.concurrent.for(PACKAGES.map(({ manifest }) => [manifest.name, manifest]))(
  "the tarball of %s",
  ([name, { bin = {} }]) => {
    test("holds a manifest, a README, the licence and built code, and nothing else", async () => {
      const files = (await run(scratch, "tar", "-tzf", await pack(name))).trim().split("\n");
      const built = (file) =>
        /^package\/dist\/.+\.(c?js|d\.c?ts)$/.test(file) && !/\.test\.|fixtures/.test(file);
      const commands = Object.values(bin).map((path) => join("package", path));
      expect(files.filter((file) => !built(file) && !commands.includes(file)).sort()).toEqual([
        "package/LICENSE",
        "package/README.md",
        "package/package.json",
      ]);
    });

    test("passes publint, suggestions included", async () => {
      const tarball = new Uint8Array(readFileSync(await pack(name))).buffer;
      const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
      expect(messages.map((message) => formatMessage(message, pkg, { color: false }))).toEqual([]);
    });

    test("passes are-the-types-wrong in every module resolution", async () => {
      const report = await run(
        scratch,
        tool("attw"),
        await pack(name),
        "--no-definitely-typed",
        "--format=ascii",
      );
      expect(report).toContain("No problems found");
    });
  },
);

describe("with every tarball installed by npm", () => {
  const project = newProject(scratch);
  const entriesOf = (packages) =>
    packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));

  beforeAll(async () => {
    const tarballs = await Promise.all(NAMES.map(pack));
    await npmInstall(project, "--prefer-offline", ...tarballs, ...outsideLibraries());
  });

  test.for(entriesOf(PACKAGES))("%s exports the same names to ESM and CJS", async (specifier) => {
    const names = (type, load) =>
      run(
        project,
        process.execPath,
        `--input-type=${type}`,
        "-e",
        `console.log(Object.keys(${load}).sort())`,
      );
    const [esm, cjs] = await Promise.all([
      names("module", `await import("${specifier}")`),
      names("commonjs", `require("${specifier}")`),
    ]);
    expect(cjs).toBe(esm);
  });

  const COMMANDS = PACKAGES.flatMap(({ manifest }) => Object.keys(manifest.bin ?? {}));
  test.for(COMMANDS)("the command %s runs", async (command) => {
    expect(await run(project, join(project, "node_modules/.bin", command), "--help")).toContain("Usage: ");
  });

  function compileImports(packages, options) {
    const source = entriesOf(packages).map((specifier, i) => `export * as entry${i} from "${specifier}";\n`);
    const files = ["entries.mts", "entries.cts"];
    for (const file of files) writeFileSync(join(project, file), source.join(""));
    return compile(project, files, { module: "nodenext", ...options });
  }

  test("the declarations of the browser packages need no types but the language's own", async () => {
    expect(await compileImports(PACKAGES.filter(({ manifest }) => BROWSER_SAFE.has(manifest.name)))).toBe("");
  });

  test("the declarations of every entry point compile", async () => {
    const output = await compileImports(PACKAGES, { types: ["node"], lib: ["esnext"] }).catch(String);
    // Faults inside the declarations of other libraries are not ours to mend.
    const ours = output.split("\n").filter((line) => /^(entries\.|node_modules\/@trace\/|error )/.test(line));
    expect(ours).toEqual([]);
  });
});

/** The peers that a user brings, and their types, at the versions that we develop against. */
function outsideLibraries() {
  const peers = PACKAGES.flatMap(({ directory, manifest }) =>
    Object.keys(manifest.peerDependencies ?? {})
      .filter((name) => !NAMES.includes(name))
      .flatMap((name) => [name, `@types/${name}`])
      .map((name) => join(directory, "node_modules", name)),
  );
  return [...peers, join(ROOT, "node_modules/@types/node")]
    .filter((directory) => existsSync(directory))
    .map(readManifest)
    .map(({ name, version }) => `${name}@${version}`);
}
