import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const run = promisify(execFile);

/** This file is built into bench/dist. */
const ROOT: string = join(import.meta.dirname, "../..");

/** The packages that the compared rows load. An older commit lacks some. */
const PACKAGES: readonly string[] = ["core", "subscriber", "serde", "fmt", "appender", "instrument", "http"];

/**
 * Builds the packages of `commit` in `folder`, without their types, and puts today's benchmarks beside them.
 * The tools and libraries are those that are installed here. Returns the folder of those benchmarks.
 */
export async function buildCommit(commit: string, folder: string): Promise<string> {
  const archive = join(folder, "commit.tar");
  await run("git", ["archive", "--output", archive, "--end-of-options", commit], { cwd: ROOT }).catch(
    (cause) => {
      throw new Error(`--against: git does not know "${commit}"; give a commit, branch or tag`, { cause });
    },
  );
  await run("tar", ["-xf", archive], { cwd: folder });

  const packages = PACKAGES.filter((name) => existsSync(join(folder, "packages", name)));
  const modules = join(folder, "node_modules");
  mkdirSync(join(modules, "@trace"), { recursive: true });
  for (const name of packages) symlinkSync(join(folder, "packages", name), join(modules, "@trace", name));
  for (const installed of [join(ROOT, "node_modules"), join(ROOT, "bench/node_modules")]) {
    for (const name of readdirSync(installed)) {
      if (!existsSync(join(modules, name))) symlinkSync(join(installed, name), join(modules, name));
    }
  }
  await Promise.all(
    packages.map((name) =>
      run("npm", ["run", "--no-update-notifier", "build", "--", "--no-dts"], {
        cwd: join(folder, "packages", name),
      }),
    ),
  );

  const build = join(folder, "benchmarks");
  cpSync(import.meta.dirname, build, { recursive: true });
  writeFileSync(join(build, "package.json"), '{ "type": "module" }');
  return build;
}
