import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { readPackages } from "../../scripts/workspace.ts";
import { PACKAGES } from "../release/tarballs.ts";
import { jsonLines, ROOT } from "../support/process.ts";
import { install, runIn } from "./project.ts";
import { releasesOf } from "./releases.ts";

const RELEASES = releasesOf(
  ROOT,
  PACKAGES.find(({ manifest }) => manifest.name === "@trace/core"),
);

const CASES = [
  ["released", "new"],
  ["new", "released"],
].flatMap((order) => order.map((application) => ({ order, application })));

/** Installs a set of packages, and gives the URL of a module that exports those which the test uses. */
function copyOf(packages) {
  const file = join(install(packages), "copy.mjs");
  const names = ["core", "subscriber", "fmt", "mock"];
  writeFileSync(file, names.map((name) => `export * as ${name} from "@trace/${name}";`).join("\n"));
  return pathToFileURL(file).href;
}

describe.for(RELEASES)("core $version beside the new one", (release) => {
  /** Runs `body` with both copies loaded. The subscriber is `app`'s, and a library brings the other core, `lib`. */
  async function run({ order, application }, body) {
    const urls = { released: copyOf(readPackages((await release.build()).root)), new: copyOf(PACKAGES) };
    const { code, stdout, stderr } = await runIn(
      install([]),
      `import { setTimeout as sleep } from "node:timers/promises";
      const copies = {};
      ${order.map((name) => `copies.${name} = await import("${urls[name]}");`).join("\n")}
      const app = copies.${application};
      const lib = copies.${order.find((name) => name !== application)}.core;
      if (app.core.tracer === lib.tracer) throw new Error("there is only one copy");
      const [appLog, libLog] = [app.core.tracer("app"), lib.tracer("lib")];
      const print = (value) => console.log(JSON.stringify(value));
      ${body}`,
    );
    expect([code, stderr]).toEqual([0, ""]);
    return jsonLines(stdout);
  }

  describe.for(CASES)("loaded as $order, with the $application subscriber", (setting) => {
    test("they share spans, the filter, redaction and flushing", async () => {
      const lines = await run(
        setting,
        `libLog.info("too early");
        const filter = app.subscriber.reloadable("info");
        const writer = app.fmt.stdout({ buffered: true });
        app.fmt.init({ filter, writer, format: app.fmt.json({ time: false }), redact: ["token"] });
        const query = libLog.instrument(async function query(user) {
          await sleep(1);
          lib.currentSpan().record({ rows: user });
          libLog.info("from lib", { user, token: "S3", shown: lib.display(7), nested: { token: "S3" } });
          appLog.info("from app", { user });
        });
        await Promise.all([1, 2].map((user) => appLog.inSpan("request", { user, token: "S3" }, () => query(user))));
        libLog.debug("off");
        filter.reload("debug");
        libLog.inSpan("job", (span) => span.bind(() => appLog.debug("on"))).call();
        libLog.error("failed", new TypeError("no"));
        await lib.flush();
        print({ fields: { message: "flushed" } });`,
      );
      expect(JSON.stringify(lines)).not.toContain("S3");
      const spans = (user) => [{ name: "request", user }, { name: "query" }];
      expect(lines).toMatchObject([
        ...[1, 2].flatMap((user) => [
          {
            target: "lib",
            fields: { message: "from lib", user, shown: "7" },
            spans: spans(user),
            span: { rows: user },
          },
          { target: "app", fields: { message: "from app", user }, spans: spans(user) },
        ]),
        { level: "DEBUG", fields: { message: "on" }, spans: [{ name: "job" }] },
        { level: "ERROR", fields: { message: "failed", error: { name: "TypeError", message: "no" } } },
        { fields: { message: "flushed" } },
      ]);
    });

    test("they share scoped defaults, span ids, span traces and resumptions", async () => {
      const [seen] = await run(
        setting,
        `const ids = [];
        const fail = async (span) => {
          ids.push(span.id, span.parent.id);
          await sleep(1);
          throw new Error("no");
        };
        const trace = await app.mock.capture(() =>
          appLog.inSpan("request", () => libLog.inSpan("query", fail)).catch((error) => error),
        );
        const names = ({ spanTrace }) => spanTrace(trace.result).map((span) => span.metadata.name).sort();
        let resumed = 0;
        const layer = { needs: { resumptions: true }, onEnter: (_span, _ctx, again) => void (resumed += again) };
        await lib.withDefault(app.subscriber.registry().with(layer), () => appLog.inSpan("job", () => sleep(1)));
        print({
          tree: trace.spans.map(({ name, closed, children }) => [name, closed, children.map((child) => child.name)]),
          distinctIds: new Set(ids).size,
          traces: [app.core, lib].map(names),
          resumed: resumed > 0,
        });`,
      );
      const trace = ["query", "request"];
      expect(seen).toEqual({
        tree: [["request", true, ["query"]]],
        distinctIds: 2,
        traces: [trace, trace],
        resumed: true,
      });
    });
  });
});
