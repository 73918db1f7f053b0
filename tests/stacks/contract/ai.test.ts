import { createRequire } from "node:module";
import { autoInstrument } from "@trace/auto";
import { describe } from "vitest";
import { keepsContract } from "../support/contract.ts";
import { useModels } from "../support/models.ts";

const require = createRequire(import.meta.url);
const models = useModels();

const chat = (client) => client.chat.completions;
const messages = (client) => client.messages;

describe.for([
  ["openai", chat, chat],
  ["openai-4", chat, (client) => client.beta.chat.completions],
  ["@anthropic-ai/sdk", messages, messages],
  ["anthropic-0", messages, messages],
])("%s", ([name, resource, helpers]) => {
  const body = ({ mark, secret }, how) => ({
    model: `${mark} ${how}`,
    max_tokens: 9,
    messages: [{ role: "user", content: secret }],
  });
  const create = (client, probe, how = "", options = {}) =>
    resource(client).create(body(probe, how), options);
  const stream = (client, probe, how = "", options = {}) =>
    resource(client).create({ ...body(probe, how), stream: true }, options);
  async function read(chunks, { seen }, afterChunk = () => false) {
    for await (const chunk of await chunks) {
      seen(chunk instanceof Uint8Array ? Buffer.from(chunk).toString() : chunk);
      if (afterChunk()) break;
    }
  }
  const aborted = (start) => {
    const controller = new AbortController();
    return start({ signal: controller.signal }, () => controller.abort());
  };

  keepsContract({
    // A failed `fetch` has a warning of its own.
    trace: () => autoInstrument({ servers: false, clients: false }),
    connect: () =>
      new (require(name).default)({ baseURL: models.url, apiKey: "s3cret_v4lue", maxRetries: 0 }),
    close: () => {},
    calls: {
      promise: create,
      "a promise that is awaited twice": async (client, probe) => {
        const promise = create(client, probe);
        return [promise.constructor.name, Object.keys(promise), Object.is(await promise, await promise)];
      },
      withResponse: async (client, probe) => (await create(client, probe).withResponse()).data,
      asResponse: async (client, probe) => (await create(client, probe).asResponse()).json(),
      "a retry": (client, probe) => create(client, probe, "busy", { maxRetries: 1 }),
      "an abort before the response": (client, probe) =>
        aborted((options, abort) => Promise.all([create(client, probe, "silent", options), abort()])),
      stream: (client, probe) => read(stream(client, probe), probe),
      tee: async (client, probe) => {
        for (const half of (await stream(client, probe)).tee()) await read(half, probe);
      },
      toReadableStream: async (client, probe) =>
        read((await stream(client, probe)).toReadableStream(), probe),
      "an early break": (client, probe) => read(stream(client, probe, "endless"), probe, () => true),
      "an abort in a stream": (client, probe) =>
        aborted((options, abort) => read(stream(client, probe, "endless", options), { seen() {} }, abort)),
      "a stream that is aborted unread": async (client, probe) =>
        (await stream(client, probe, "endless")).controller.abort(),
      "a second reader": async (client, probe) => {
        const chunks = await stream(client, probe);
        const first = read(chunks, probe);
        await read(chunks, probe).catch(probe.seen);
        return first;
      },
      "the helper stream": (client, probe) =>
        helpers(client).stream(body(probe, "")).on("text", probe.seen).on("content", probe.seen).done(),
    },
    failures: {
      promise: (client, probe) => create(client, probe, "refused"),
      asResponse: (client, probe) => create(client, probe, "refused").asResponse(),
      forgotten: (client, probe) =>
        new Promise((resolve) => {
          const promise = create(client, probe, "refused");
          const onRejection = (error) =>
            error.message.includes(probe.mark) &&
            resolve(void process.off("unhandledRejection", onRejection));
          process.setMaxListeners(0).on("unhandledRejection", onRejection);
          probe.seen(promise instanceof Promise);
        }),
      "a timeout": (client, probe) => create(client, probe, "silent", { timeout: 1 }),
      "a signal that times out": (client, probe) =>
        create(client, probe, "silent", { signal: AbortSignal.timeout(1) }),
      "a body that breaks": (client, probe) => create(client, probe, "broken"),
      "a stream that breaks": (client, probe) => read(stream(client, probe, "broken"), { seen() {} }),
      "an error in a stream": (client, probe) => read(stream(client, probe, "erring"), probe),
      "an error in the helper stream": (client, probe) =>
        helpers(client).stream(body(probe, "erring")).done(),
    },
  });
});
