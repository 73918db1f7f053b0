// Runs an application twice, as it is and under the flag, and lets the same users work with both at once.
import { connect } from "node:net";
import { join } from "node:path";
import { expect } from "vitest";
import { NO_TELEMETRY, STACKS, writeProject } from "../support/project.ts";
import { freePort, HOST, startServer } from "../support/server.ts";

export const USERS = ["ada", "bob", "cyd", "dee"];
export const SECRET = "hunter2-hunter2";

/**
 * `app` has `main`, `ready`, `statuses`, `files(port, run)`, `args(port, run)` and `session(user, send)`, where `run` is "plain" or
 * "traced". It may have `prepare`, which is like `session` but for one user at a time. Checks what holds for every application, and gives the traced run's lines.
 */
export async function visit(app, env) {
  const [plain, traced] = await Promise.all([
    serve(app, "plain", [], {}),
    serve(app, "traced", ["--import", "@trace/auto/register"], {
      TRACE_AUTO_FIELDS: "user=req.headers.x-user",
      ...env,
    }),
  ]);
  expect(app.statuses.map((_, index) => plain.responses[`dee-${index + 1}`].status)).toEqual(app.statuses);
  expect(traced.responses).toEqual(plain.responses);
  expect(traced.stderr).not.toMatch(/@trace|TRACE_/);
  expect(traced.stdout).not.toContain(SECRET);

  const texts = traced.stdout.split("\n").filter(Boolean);
  const lines = texts.filter((text) => text.startsWith("{")).map(flatten);
  const closing = lines.filter(
    ({ target, durationMs }) => target === "http::access" && durationMs !== undefined,
  );
  for (const [id, { status }] of Object.entries(traced.responses)) {
    expect(closing.filter(({ requestId }) => requestId === id)).toMatchObject([
      { message: status >= 500 ? "request failed" : "request completed", status },
    ]);
  }
  return { lines, prose: texts.filter((text) => !text.startsWith("{")) };
}

/** For each user, the users whose requests have the lines that name them. It should be that user alone. */
export function ownersOf(lines, text) {
  const owners = (user) =>
    lines.filter((line) => text(line)?.includes(user)).map(({ requestId }) => requestId?.split("-")[0]);
  return Object.fromEntries(USERS.map((user) => [user, [...new Set(owners(user))]]));
}

export const EACH_THEIR_OWN = Object.fromEntries(USERS.map((user) => [user, [user]]));

/** One of our lines with its spans' fields, or one of the application's as it is. */
function flatten(text) {
  const { spans = [], fields, ...rest } = JSON.parse(text);
  return Object.assign(rest, ...spans, fields);
}

const isListening = (port) =>
  new Promise((resolve) => {
    const socket = connect(port, HOST, () => resolve(Boolean(socket.end()))).on("error", () =>
      resolve(false),
    );
  });

async function serve(app, run, flags, env) {
  const port = await freePort();
  const cwd = writeProject(app.files(port, run));
  const server = await startServer(
    process.execPath,
    [
      ...flags,
      app.main.startsWith(".") ? app.main : join(STACKS, "node_modules", app.main),
      ...app.args(port, run),
    ],
    { cwd, ready: app.ready, env: { ...NO_TELEMETRY, HOME: cwd, ...env } },
  );
  const responses = {};
  function sender(user) {
    return async (method, path, body, headers) => {
      const id = `${user}-${Object.keys(responses).filter((one) => one.startsWith(user)).length + 1}`;
      const response = await fetch(`http://${HOST}:${port}${path}`, {
        method,
        body: body && JSON.stringify(body),
        headers: {
          "content-type": "application/json",
          "x-request-id": id,
          "x-user": user,
          ...app.headers,
          ...headers,
        },
      });
      const text = await response.text();
      const shown = text.replaceAll(String(port), "PORT").replace(app.varying ?? /$^/g, "…");
      responses[id] = { status: response.status, headers: [...response.headers.keys()], body: shown };
      return response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text;
    };
  }
  try {
    // An application may say that it is ready just before it listens.
    await expect.poll(() => isListening(port), { timeout: 20_000 }).toBe(true);
    for (const user of USERS) await app.prepare?.(user, sender(user));
    await Promise.all(USERS.map((user) => app.session(user, sender(user))));
    // The last line of a request comes just after its response.
    const ids = run === "traced" ? Object.keys(responses) : [];
    const ended = (id) =>
      new RegExp(`"request (?:completed|failed|aborted)".*"${id}"`).test(server.output.stdout);
    await expect.poll(() => ids.filter((id) => !ended(id)), { timeout: 20_000 }).toEqual([]);
  } finally {
    await server.stop();
  }
  return { responses, ...server.output };
}
