import { expect, test } from "vitest";
import { start } from "../support/process.ts";
import { writeProject } from "./support/project.ts";

/** Each attempt to connect fails before it opens a socket. */
const PROGRAM = `import { Kafka } from "kafkajs";
  const socketFactory = () => { throw new Error("no broker"); };
  const kafka = new Kafka({ brokers: ["127.0.0.1:1"], socketFactory, retry: { retries: 0 }, logLevel: 0 });
  const clients = [kafka.producer(), kafka.consumer({ groupId: "mail" })];
  if (process.argv[2] === "connects") await Promise.allSettled(clients.map((client) => client.connect()));`;

test.for([
  ["connects", "", 1],
  ["only makes its clients", "", 0],
  ["connects", "./kafkajs.cjs", 0],
])(
  "a program that %s, with TRACE_AUTO_WITH=%s, is warned %i times of KafkaJS",
  async ([does, added, count]) => {
    const cwd = writeProject({
      "app.mjs": PROGRAM,
      "kafkajs.cjs": 'module.exports = { name: "kafkajs", esm: false, patch() {} };',
    });
    const args = ["--import", "@trace/auto/register", "app.mjs", does];
    const { stderr, code } = await start(process.execPath, args, { cwd, env: { TRACE_AUTO_WITH: added } })
      .done;
    expect([code, stderr.match(/kafkajs is not traced.*TRACE_AUTO_WITH/g)?.length ?? 0]).toEqual([0, count]);
  },
);
