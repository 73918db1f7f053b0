import { isOurs, type Manifest } from "../workspace.ts";

/**
 * The other @trace packages that each of the lower ones may declare. The rest declare what they need.
 * Biome refuses an import of what is not declared, so this holds for the imports too.
 */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  "@trace/core": [],
  "@trace/subscriber": ["@trace/core"],
  "@trace/serde": ["@trace/core", "@trace/subscriber"],
  "@trace/fmt": ["@trace/core", "@trace/subscriber", "@trace/serde"],
  "@trace/appender": ["@trace/core", "@trace/fmt"],
  "@trace/mock": ["@trace/core", "@trace/subscriber"],
  "@trace/instrument": ["@trace/core"],
};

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
  }

  for (const [name, range] of Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    if (range.startsWith("catalog:")) {
      faults.push(`${name} has the range "${range}", which an install from git cannot read; write it out`);
    }
  }
  return [...faults, ...layeringFaults(manifest)];
}

function layeringFaults({ name, peerDependencies, devDependencies }: Manifest): string[] {
  const allowed = LAYERS[name];
  if (allowed === undefined) return [];
  return Object.keys({ ...peerDependencies, ...devDependencies })
    .filter((other) => isOurs(other) && !allowed.includes(other))
    .map((other) => `${name} may not import ${other}; it may import ${allowed.join(", ") || "nothing"}`);
}
