import { dirname, join } from "node:path";
import type { Target } from "../target.ts";

/**
 * The flags that keep the writer thread inside Node's permission model, which a thread with flags of its own would
 * escape. It is allowed only what it needs, and what the process is allowed too.
 *
 * @throws If the process may not write to the whole of the target's folder.
 */
export function permissionFlags(target: Target): string[] {
  const { permission } = process;
  if (permission === undefined) return [];
  const model = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission";
  if (target.kind === "stream") return [model];
  // Node lets nothing less than this make the symbolic link of a rolling file.
  if (permission.has("fs")) return [model, "--allow-fs-read=*", "--allow-fs-write=*"];

  const files = join(target.kind === "file" ? dirname(target.path) : target.directory, "*");
  if (!permission.has("fs.write", files)) throw new Error(`it needs --allow-fs-write=${files}`);
  const reading = permission.has("fs.read", files) ? [`--allow-fs-read=${files}`] : [];
  return [model, `--allow-fs-write=${files}`, ...reading];
}
