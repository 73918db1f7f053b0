import { expect, test } from "vitest";
import { permissionFlags } from "./permissions.ts";

test("the flags of the permission model are kept with their paths, and no others", () => {
  const kept = [
    "--permission",
    "--allow-fs-read",
    "/a",
    "--allow_fs_write=/b",
    "--allow-net",
    "--no-allow-net",
  ];
  expect(permissionFlags(["--import", "./a.js", ...kept, "--allow-natives-syntax", "--title=a"])).toEqual(
    kept,
  );
});

test("NODE_OPTIONS comes before the command line, and is split as Node splits it", () => {
  const nodeOptions = '-r "./a --allow-net"  --experimental-permission --allow-fs-read="/my \\"app\\""';
  expect(permissionFlags(["--allow-worker"], nodeOptions)).toEqual([
    "--experimental-permission",
    '--allow-fs-read=/my "app"',
    "--allow-worker",
  ]);
});

test("allowances without the flag that turns the model on are refused", () => {
  expect(() => permissionFlags(["--allow-worker"])).toThrow("on the command line or in NODE_OPTIONS");
});
