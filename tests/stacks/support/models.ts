// A server that answers as OpenAI's and Anthropic's do. The name of the model says how: see `answer`.
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll } from "vitest";
import { HOST } from "./server.ts";

const CHAT_USAGE = { prompt_tokens: 11, completion_tokens: 7, prompt_tokens_details: { cached_tokens: 4 } };
const USAGE = { input_tokens: 11, output_tokens: 7, input_tokens_details: { cached_tokens: 4 } };
const CACHED = { input_tokens: 5, cache_read_input_tokens: 4, cache_creation_input_tokens: 2 };

/** For each API, its whole answer and its chunks. In these, the first token is in the chunk that has `text`. */
const APIS = {
  "/chat/completions"(text, body) {
    const chunk = (delta, finish_reason = null) => ({
      id: "c",
      choices: [{ index: 0, delta, finish_reason }],
    });
    const message = { role: "assistant", content: text };
    return [
      { id: "c", choices: [{ index: 0, message, finish_reason: "stop" }], usage: CHAT_USAGE },
      chunk({ role: "assistant", content: "" }),
      chunk({ content: text }),
      chunk({}, "stop"),
      ...(body.stream_options?.include_usage ? [{ id: "c", choices: [], usage: CHAT_USAGE }] : []),
    ];
  },
  "/completions": (text) => Array(2).fill({ choices: [{ text, finish_reason: "stop" }], usage: CHAT_USAGE }),
  "/embeddings": () => [{ data: [{ embedding: "AACAPw==" }], usage: { prompt_tokens: 11 } }],
  "/responses"(text) {
    const item = (content) => ({ id: "m", type: "message", role: "assistant", content });
    const part = (words) => ({ type: "output_text", text: words, annotations: [] });
    const response = {
      id: "r",
      object: "response",
      status: "completed",
      error: null,
      output: [item([part(text)])],
      usage: USAGE,
    };
    const at = { item_id: "m", output_index: 0, content_index: 0 };
    return [
      response,
      { type: "response.created", response: { ...response, status: "in_progress", output: [], usage: null } },
      { type: "response.output_item.added", output_index: 0, item: item([]) },
      { type: "response.content_part.added", ...at, part: part("") },
      { type: "response.output_text.delta", ...at, delta: text },
      { type: "response.completed", response },
    ];
  },
  "/v1/messages"(text) {
    const message = { id: "m", type: "message", role: "assistant", content: [], stop_reason: null };
    return [
      {
        ...message,
        content: [{ type: "text", text }],
        stop_reason: "end_turn",
        usage: { ...CACHED, output_tokens: 7 },
      },
      { type: "message_start", message: { ...message, usage: { ...CACHED, output_tokens: 1 } } },
      { type: "content_block_start", index: 0, content_block: { type: "text", text: "" } },
      { type: "content_block_delta", index: 0, delta: { type: "text_delta", text } },
      { type: "content_block_stop", index: 0 },
      {
        type: "message_delta",
        delta: { stop_reason: "end_turn" },
        usage: { input_tokens: null, output_tokens: 7 },
      },
      { type: "message_stop" },
    ];
  },
};

const event = (data) => `${data.type ? `event: ${data.type}\n` : ""}data: ${JSON.stringify(data)}\n\n`;

/** The answer repeats the request's body, so a program sees any change to that, and a log shows any leak of either. */
async function answer(req, res) {
  // A client that times out may leave before it has sent the body.
  const body = await json(req).catch(() => undefined);
  if (body === undefined) return;
  const text = JSON.stringify(body);
  const asks = (how) => body.model.includes(how);
  const [whole, ...chunks] = APIS[req.url.split("?")[0]](text, body);
  const error = { type: "error", error: { type: "invalid_request_error", message: `cannot take ${text}` } };
  const headers = { "content-type": "application/json", "retry-after-ms": "1" };

  if (asks("silent")) return;
  if (asks("refused")) return res.writeHead(400, headers).end(JSON.stringify(error));
  if (asks("busy") && req.headers["x-stainless-retry-count"] === "0")
    return res.writeHead(429, headers).end("{}");
  res.writeHead(200, body.stream ? { "content-type": "text/event-stream" } : headers);
  const upToToken = chunks.slice(
    0,
    chunks.findIndex((chunk) => JSON.stringify(chunk).includes(body.model)) + 1,
  );
  const start = body.stream ? upToToken.map(event).join("") : "{";
  if (asks("endless")) return res.write(start);
  if (asks("broken")) return res.write(start, () => res.socket.end());
  if (asks("erring")) return res.end(start + event(error));
  res.end(
    body.stream
      ? chunks.map(event).join("") + (chunks[0].type ? "" : "data: [DONE]\n\n")
      : JSON.stringify(whole),
  );
}

/** Starts the server for the tests of one file, and gives `{ url }`. */
export function useModels() {
  const models = {};
  const server = createServer(answer);
  beforeAll(async () => {
    await once(server.listen(0, HOST), "listening");
    models.url = `http://${HOST}:${server.address().port}`;
  });
  afterAll(() => server.close().closeAllConnections());
  return models;
}
