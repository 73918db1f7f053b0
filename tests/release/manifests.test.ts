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
