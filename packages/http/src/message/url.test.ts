import { createHash } from "node:crypto";
import fc from "fast-check";
import { expect, test } from "vitest";
import { pathOf, publicUrl, queryOf } from "./url.ts";

test.each([
  ["/a/b?c#d", "/a/b"],
  ["/a#b?c", "/a"],
  ["//a/%zz", "//a/%zz"],
  ["*", "*"],
  ["HTTP://ann:secret@shop?a=/b", "/"],
])("the path of %s is %s", (url, path) => expect(pathOf(url)).toBe(path));

test.each([
  ["data:text/plain,secret", "data:"],
  ["/orders?token=secret", "/orders"],
  ["/services/T0/B0/secret", "/services/T0/B0/[redacted]"],
  ["//ann:secret@shop/", "[invalid URL]"],
])("%s is shown as %s", (url, shown) => expect(publicUrl(url)).toBe(shown));

test("nothing of any URL's credentials, query or fragment is shown", () => {
  fc.assert(
    fc.property(fc.webUrl(), fc.string(), (plain, secret) => {
      const { href, pathname } = new URL(plain);
      const shown = publicUrl(href);
      const url = Object.assign(new URL(plain), {
        username: secret,
        password: secret,
        search: secret,
        hash: secret,
      });
      expect([publicUrl(url.href), pathOf(url.href)]).toEqual([shown, pathname]);
    }),
  );
});

test("the query holds the chosen parameters, decoded, and at most a hundred", () => {
  const url = "/?a=x%20y&b=2&__proto__=3#c=4";
  expect([queryOf(url, ["a"]), queryOf(url, ["c"]), queryOf(url, false)]).toEqual([
    { a: "x y" },
    undefined,
    undefined,
  ]);
  expect(Object.keys(queryOf(url, true))).toEqual(["a", "b", "__proto__"]);
  expect(Object.keys(queryOf(`/?${Array.from({ length: 500 }, (_, n) => n).join("&")}`, true))).toHaveLength(
    100,
  );
});

/** Bytes that look random, and are the same in each run. */
const bytes = (seed, length) => createHash("sha512").update(String(seed)).digest().subarray(0, length);
const [UUID, HEX] = ["3f2a9c1b-7d4e-4f60-8a1b-2c3d4e5f6a7b", bytes(0, 16).toString("hex")];

test.each([
  ["/services/T024BE7LD/B01ABCDEF23/", "onlyplainwords", ""],
  ["/services/T0/B0/", "X".repeat(24), ""],
  ["/api/webhooks/1234567890123456789/", bytes(1, 51).toString("base64url"), "/slack"],
  ["/bot123:", "token", "/sendMessage"],
  ["/file/bot123456789%3A", bytes(2, 26).toString("base64url"), "/photos/file_1.jpg"],
  ["/hooks/catch/123456/", "b7x2k9q", "/"],
  ["/verify/", "eyJhbGciOiJIUzI1NiJ9.eyJhIjoxfQ.c2ln", "/done"],
  ["/ping/", UUID, "/fail"],
  ["/download/", HEX, "/report.pdf"],
  ["/files/", HEX, ".pdf"],
  ["/cart;jsessionid=", HEX.toUpperCase(), ""],
  ["/signed/", encodeURIComponent(bytes(3, 32).toString("base64")), "/300x200/cat.jpg"],
])("the token after %s is hidden", (before, token, after) => {
  expect(publicUrl(`https://shop${before}${token}${after}`)).toBe(`https://shop${before}[redacted]${after}`);
});

test("every part of a Teams webhook is hidden", () => {
  const url = `https://shop/webhookb2/${UUID}@${UUID}/IncomingWebhook/${HEX}/${UUID}/V2${bytes(4, 32).toString("base64url")}1`;
  expect(publicUrl(url)).toBe(
    "https://shop/webhookb2/[redacted]@[redacted]/IncomingWebhook/[redacted]/[redacted]/[redacted]",
  );
});

test.each([
  ["hex", 10],
  ["hex", 32],
  ["base64url", 24],
  ["base64url", 48],
  ["base64", 32],
])("most of a random token in %s of %d bytes is hidden", (encoding, length) => {
  for (let seed = 0; seed < 500; seed++) {
    const token = bytes(seed, length).toString(encoding);
    const left = publicUrl(`/${token}`).replaceAll("[redacted]", "");
    expect(left.length, token).toBeLessThan(token.length / 2);
  }
});

test.each([
  "/v1/orders/1234567890123456789/items/42",
  "/blog/2024/10-things-i-learned-about-http2-and-tls-1-3-in-2024",
  "/wiki/List_of_S%26P_500_companies",
  "/wiki/Rechtsschutzversicherungsgesellschaft",
  `/wiki/${encodeURIComponent("東京都の観光地の一覧")}/${encodeURIComponent("Достопримечательности")}`,
  "/photos/IMG_20240115_123045_1920x1080.jpg",
  "/backups/shop-20240115T123045Z.tar.gz",
  "/dist/v20.20.2/node-v20.20.2-linux-x64.tar.xz",
  "/reports/Q3-2024-FinancialReport_FINAL_v2.xlsx",
  "/google.pubsub.v1.Subscriber/ModifyAckDeadline",
  "/api/getUserByIdAndOrganization/ListObjectsV2Request/XMLHttpRequestUpload",
  "/v1beta/models/gemini-1.5-flash-latest:streamGenerateContent",
  "/subscriptions/resourceGroups/providers/Microsoft.DBforPostgreSQL/flexibleServers",
  "/.well-known/openid-configuration",
  "/assets/index-4f3a9c1b.js",
  "/invoices/INV-2024-000123456",
  "/services/billing/v2/customers",
])("%s stays readable", (path) => expect(publicUrl(`https://shop${path}`)).toBe(`https://shop${path}`));
