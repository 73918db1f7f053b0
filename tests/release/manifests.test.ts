import semver from "semver";
import { expect, test } from "vitest";
import { PACKAGES } from "./tarballs.ts";

test.for(PACKAGES.map(({ manifest }) => manifest))(
  "$name has the keys that a release relies on",
  (manifest) => {
    expect(manifest).toMatchObject({
      description: expect.any(String),
      keywords: expect.arrayContaining(["tracing"]),
      license: "MIT",
      engines: { node: expect.any(String) },
      files: expect.arrayContaining(["dist"]),
      publishConfig: { access: "public" },
      scripts: { prepack: `pnpm --workspace-root run build --filter=${manifest.name}` },
    });
  },
);

test("each range for a @trace peer allows the version in the workspace, so the tarballs install together", () => {
  const faults = PACKAGES.flatMap(({ manifest }) =>
    PACKAGES.flatMap(({ manifest: peer }) => {
      const range = manifest.peerDependencies?.[peer.name];
      if (range === undefined || semver.satisfies(peer.version, range)) return [];
      return `${manifest.name} needs ${peer.name} ${range}; set that package's version to ${semver.minVersion(range)}`;
    }),
  );
  expect(faults, 'see "Raising a peer range" in docs/contributing/releasing.md').toEqual([]);
});

test("no framework that a service has keeps npm from installing the flag", () => {
  const { peerDependencies } = PACKAGES.find(({ manifest }) => manifest.name === "@trace/http").manifest;
  const others = Object.entries(peerDependencies).filter(([name]) => !name.startsWith("@trace/"));
  expect(others.filter(([, range]) => range !== "*")).toEqual([]);
});
