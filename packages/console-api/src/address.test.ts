import { resolve } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatAddress, parseAddress } from "./address.ts";

test.each([
  ["localhost:80", "localhost", 80],
  ["http://10.0.0.1:6669/", "10.0.0.1", 6669],
  ["[::1]:0", "::1", 0],
  ["7000", "127.0.0.1", 7000],
  [" :7000 ", "127.0.0.1", 7000],
])("%j is a TCP address", (text, host, port) => {
  expect(parseAddress(text)).toEqual({ kind: "tcp", host, port });
});

test.each([
  ["unix:/run/a.sock", "/run/a.sock"],
  ["unix:///run/a.sock", "/run/a.sock"],
  ["unix:a.sock", resolve("a.sock")],
  ["file://localhost/run/a%20b.sock", "/run/a b.sock"],
  ["/run/a.sock", "/run/a.sock"],
  ["./a.sock", resolve("a.sock")],
])("%j is a Unix socket", (text, path) => {
  expect(parseAddress(text)).toEqual({ kind: "unix", path });
});

test.each([
  "",
  "localhost",
  "a:65536",
  "a:b",
  "::1:80",
  "[x]:80",
  "https://a:1",
  "unix:",
  "a b:1",
  "file://far/a",
  "file:///%",
  "file:///%ff",
  "file:///a%2Fb",
])("%j is refused, with its place and the mend", (text) => {
  expect(() => parseAddress(text, "BIND")).toThrow(
    `BIND: ${JSON.stringify(text)} is not an address; write host:port`,
  );
});

test("a formatted address is read back the same", () => {
  fc.assert(
    fc.property(fc.oneof(fc.ipV4(), fc.ipV6(), fc.domain()), fc.nat(65535), (host, port) => {
      const address = { kind: "tcp", host, port };
      expect(parseAddress(formatAddress(address))).toEqual(address);
    }),
  );
});
