import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { HOST } from "../support/server.ts";
import { EACH_THEIR_OWN, ownersOf, SECRET, visit } from "./visit.ts";

const TARBALL = Buffer.from("not really a tarball");

const publication = (name) => ({
  name,
  "dist-tags": { latest: "1.0.0" },
  versions: {
    "1.0.0": {
      name,
      version: "1.0.0",
      dist: {
        shasum: createHash("sha1").update(TARBALL).digest("hex"),
        tarball: `http://${HOST}/${name}-1.0.0.tgz`,
      },
    },
  },
  _attachments: { [`${name}-1.0.0.tgz`]: { data: TARBALL.toString("base64"), length: TARBALL.length } },
});

/** An npm registry, on Express and pino. It has no uplink. */
const VERDACCIO = {
  main: "verdaccio/bin/verdaccio",
  ready: /http address/,
  args: (port) => ["--config", "config.yaml", "--listen", `${HOST}:${port}`],
  files: () => ({
    "config.yaml": JSON.stringify({
      storage: "storage",
      auth: { htpasswd: { file: "htpasswd", algorithm: "bcrypt", rounds: 4 } },
      packages: { "**": { access: "$all", publish: "$authenticated" } },
      web: { enable: false },
      log: { type: "stdout", format: "json", level: "http" },
    }),
  }),
  varying: /"(?:token|_rev|created|modified|1\.0\.0)": ?"[^"]*"/g,
  // Its file of users cannot take several at once.
  prepare: (user, send) => send("PUT", `/-/user/org.couchdb.user:${user}`, { name: user, password: SECRET }),
  statuses: [201, 201, 200, 200, 404, 401],
  async session(user, send) {
    const name = `${user}-tools`;
    await send("PUT", `/${name}`, publication(name), { authorization: `Basic ${btoa(`${user}:${SECRET}`)}` });
    await send("GET", `/${name}`);
    await send("GET", `/${name}/-/${name}-1.0.0.tgz`);
    await send("GET", `/${user}-missing`);
    await send("PUT", `/${name}`, publication(name));
  },
};

const isPino = ({ level }) => typeof level === "number";

test("Verdaccio's own lines name their request, and a filter shows one user's debug lines", async () => {
  const { lines } = await visit(VERDACCIO, { TRACE_LOG: "info,[request{user=bob}]=trace" });
  const own = lines.filter(isPino);
  expect(ownersOf(own, (line) => (line.req ?? line.request)?.url)).toEqual(EACH_THEIR_OWN);
  const debug = own.filter(({ level }) => level <= 20);
  expect(new Set(debug.map(({ requestId }) => requestId.split("-")[0]))).toEqual(new Set(["bob"]));
}, 90_000);

test("Verdaccio's lines can be adopted, so that stdout has one shape", async () => {
  const { lines, prose } = await visit(VERDACCIO, { TRACE_AUTO_LOGS: "adopt" });
  expect([lines.filter(isPino), prose]).toEqual([[], []]);
  expect(ownersOf(lines, (line) => (line.req ?? line.request)?.url)).toEqual(EACH_THEIR_OWN);
}, 90_000);
