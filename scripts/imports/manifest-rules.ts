import type { Manifest } from "../workspace.ts";
import { isOurs, layeringFault } from "./layering.ts";

const VERSION_RANGE = /^(\^|~|>=)\d+\.\d+\.\d+(-[\w.]+)?( <\d+(\.\d+){0,2})?$/;

/**
 * Our packages are peers of each other, so that an application has one copy of each. The range is plain
 * because a package installed from git keeps its manifest as written, with no `workspace:` replaced.
 */
export function manifestFaults(manifest: Manifest): string[] {
  const faults = Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies })
    .filter(isOurs)
    .map((name) => `${name} is a dependency; move it to peerDependencies`);

  for (const [name, range] of Object.entries(manifest.peerDependencies ?? {})) {
    if (!isOurs(name)) continue;
    if (!range.split(" || ").every((part) => VERSION_RANGE.test(part))) {
      faults.push(`the peer ${name} has the range "${range}"; use a plain one such as "^1.0.0"`);
    }
    if (manifest.devDependencies?.[name] !== "workspace:*") {
      faults.push(`the peer ${name} is not linked; add it to devDependencies as "workspace:*"`);
    }
    const fault = layeringFault(manifest.name, name);
    if (fault !== undefined) faults.push(fault);
  }

  for (const [name, range] of Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    if (range.startsWith("catalog:")) {
      faults.push(`${name} has the range "${range}", which an install from git cannot read; write it out`);
    }
  }
  return faults;
}
