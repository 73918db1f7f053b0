import { expect, test } from "vitest";
import { runBundled, spansOf, underFlag } from "./support/flag.ts";
import { useModels } from "./support/models.ts";

const SECRET = "hunter2";
const models = useModels();

const setup = () => `
  const client = new Client({ baseURL: "${models.url}", apiKey: "${SECRET}" });
  const chat = { model: "m", max_tokens: 9, messages: [{ role: "user", content: "${SECRET}" }] };
  const input = { model: "m", input: "${SECRET}" };
  const read = async (stream) => { for await (const chunk of await stream) print(chunk); };`;
const library = (name) => `const Client = (await load("${name}")).default; ${setup()}`;

const calls = (lines) => lines.filter(({ target }) => target.startsWith("ai::"));
const summary = ({ span, fields: { durationMs, firstTokenMs, ...fields } }) => ({
  api: span.api,
  model: span.model,
  ...fields,
  ...(firstTokenMs > 0 && firstTokenMs <= durationMs && FIRST_TOKEN),
});
const FIRST_TOKEN = { hasFirstToken: true };
const TOKENS = { inputTokens: 11, cachedTokens: 4, outputTokens: 7 };
const completed = (api, finishReason, ...more) =>
  Object.assign({ api, model: "m", message: "ai completed", finishReason }, ...more);

test.for([
  ["openai", "mjs"],
  ["openai", "cjs"],
  ["openai-4", "mjs"],
  ["openai-4", "cjs"],
])("%s as %s logs the model, tokens and time to the first token of each API", async ([name, format]) => {
  const { lines, stdout } = await underFlag(
    `${library(name)}
    const helpers = client.beta.chat?.completions ?? client.chat.completions;
    print(await client.chat.completions.create(chat));
    await read(client.chat.completions.create({ ...chat, stream: true }));
    print(await helpers.stream({ ...chat, stream_options: { include_usage: true } }).finalContent());
    print(await helpers.parse(chat));
    await read(client.completions.create({ model: "m", prompt: "${SECRET}", stream: true }));
    print(await client.embeddings.create(input));
    print(await client.responses.parse(input));
    print(await client.responses.stream(input).finalResponse());`,
    { format },
  );
  expect(calls(lines).map(summary)).toEqual([
    completed("chat.completions", "stop", TOKENS),
    completed("chat.completions", "stop", FIRST_TOKEN),
    completed("chat.completions", "stop", TOKENS, FIRST_TOKEN),
    completed("chat.completions", "stop", TOKENS),
    completed("completions", "stop", TOKENS, FIRST_TOKEN),
    completed("embeddings", undefined, { inputTokens: 11 }),
    completed("responses", "completed", TOKENS),
    completed("responses", "completed", TOKENS, FIRST_TOKEN),
  ]);
  expect(lines.filter(({ span }) => span.name === "fetch").map(spansOf)).toEqual(Array(8).fill("ai:fetch"));
  expect(stdout).not.toContain(SECRET);
});

test.for([
  ["@anthropic-ai/sdk", "mjs"],
  ["@anthropic-ai/sdk", "cjs"],
  ["anthropic-0", "cjs"],
])("%s as %s logs each call, with the cached input counted, and never as slow", async ([name, format]) => {
  const { lines, stdout } = await underFlag(
    `${library(name)}
    print(await client.messages.create(chat));
    print(await client.messages.stream(chat).finalText());
    await read((client.beta.tools ?? client.beta).messages.create({ ...chat, stream: true }));`,
    { format, env: { TRACE_AUTO_SLOW_MS: "0" } },
  );
  const streamed = completed("messages", "end_turn", TOKENS, FIRST_TOKEN);
  expect(calls(lines).map(summary)).toEqual([completed("messages", "end_turn", TOKENS), streamed, streamed]);
  expect(lines.filter(({ span }) => span.name === "fetch").map(spansOf)).toEqual(Array(3).fill("ai:fetch"));
  expect(stdout).not.toContain(SECRET);
});

test.for(["openai", "@anthropic-ai/sdk"])(
  "an error of %s that fails a request quotes no prompt there either",
  async (name) => {
    const { lines, stdout } = await underFlag(`${library(name)}
    const app = (await load("express")).default();
    app.get("/", () => (client.chat?.completions ?? client.messages).stream({ ...chat, model: "refused" }).done());
    const server = (await load("node:http")).createServer(app.use((error, req, res, next) => res.status(500).end(error.message)));
    print(await (await fetch("http://" + (await listen(server)))).text());
    server.close();`);
    expect(
      lines
        .filter(({ level }) => level !== "INFO")
        .slice(0, 2)
        .map(({ fields }) => fields),
    ).toMatchObject([
      {
        message: "ai failed",
        errorType: "invalid_request_error",
        error: { name: "BadRequestError", status: 400 },
      },
      { message: "request failed", error: { name: "BadRequestError" } },
    ]);
    expect(stdout).not.toContain(SECRET);
  },
);

test.for(["openai", "openai-4", "@anthropic-ai/sdk"])(
  "an answer that a helper of %s cannot parse is not quoted when that fails a request",
  async (name) => {
    const { lines, stdout, stderr } = await underFlag(`${library(name)}
    let count = 0;
    // Each message is new, since a copy of one that was seen before is known anyway.
    const parse = (answer) => { throw new Error(++count + " does not fit: " + answer); };
    const format = Object.defineProperties({ type: "json_schema", json_schema: { name: "s", schema: {} } }, {
      $parseRaw: { value: parse },
      $brand: { value: "auto-parseable-response-format" },
    });
    const helpers = client.messages ?? client.beta.chat?.completions ?? client.chat.completions;
    const body = { ...chat, response_format: format, output_config: { format: { ...format, parse } } };
    const app = (await load("express")).default();
    app.get("/parse", async (req, res) => res.json(await helpers.parse(body)));
    app.get("/stream", async (req, res) => res.json(await helpers.stream(body).done()));
    const server = (await load("node:http")).createServer(app.use((error, req, res, next) => res.status(500).end(error.message)));
    const host = await listen(server);
    for (const path of ["/parse", "/stream"]) print(await (await fetch("http://" + host + path)).text());
    server.close();`);
    expect(stderr.match(/does not fit: .*hunter2/g)).toHaveLength(2);
    expect(lines.filter(({ fields }) => fields.message === "request failed")).toHaveLength(2);
    expect(stdout).not.toContain(SECRET);
  },
);

test("a key that fetch rejects is not logged, and a failure of the network is logged as it is", async () => {
  const { lines, stdout } = await underFlag(`${library("openai-4")}
    const { safeError } = await load("@trace/instrument");
    const report = (error) => log.info("caught", { error: safeError(error) });
    const headers = { authorization: "Bearer ${SECRET}\\n1" };
    await client.chat.completions.create(chat, { headers, maxRetries: 0 }).catch(report);
    await client.chat.completions.create({ ...chat, model: "silent" }, { timeout: 1, maxRetries: 0 }).catch(report);`);
  expect(lines.findLast(({ target }) => target === "app").fields.error.message).toBe("Request timed out.");
  expect(calls(lines).map(({ fields }) => fields.message)).toEqual(["ai failed", "ai failed"]);
  expect(stdout).not.toContain(SECRET);
});

test("a retry is one call with two fetches, and a call that is never read gets its line at exit", async () => {
  const { lines } = await underFlag(`${library("openai")}
    await client.chat.completions.create({ ...chat, model: "busy" });
    await client.chat.completions.create({ ...chat, model: "unread", stream: true });
    client.chat.completions.create({ ...chat, model: "forgotten" });`);
  expect(calls(lines).map(({ span, fields }) => [span.model, fields.message])).toEqual([
    ["busy", "ai completed"],
    ["unread", "ai aborted"],
    ["forgotten", "ai completed"],
  ]);
  expect(lines.filter(({ spans }) => spans[0].model === "busy").map(spansOf)).toEqual([
    "ai:fetch",
    "ai:fetch",
    "ai",
  ]);
});

test("a client in a bundle is warned of when it is used, and traced when it is passed in modules", async () => {
  const { lines, stderr } = await runBundled(`
    import Anthropic from "@anthropic-ai/sdk";
    import { autoInstrument } from "@trace/auto";
    import Client from "openai";
    ${setup()}
    await client.chat.completions.create(chat);
    autoInstrument({ modules: { openai: Client, "@anthropic-ai/sdk": Anthropic } });
    await client.chat.completions.create(chat);
    await new Anthropic({ baseURL: client.baseURL, apiKey: "none" }).beta.messages.create(chat);`);
  expect(stderr.match(/\S+ is inside a bundle/g)).toEqual(["openai is inside a bundle"]);
  expect(calls(lines).map(({ span }) => span.api)).toEqual(["chat.completions", "messages"]);
});
