import { expect, test } from "vitest";
import { runBundled, spansOf, underFlag } from "./support/flag.ts";
import { nodeVersion } from "./support/project.ts";

const SECRET = "hunter2";
const env = { TRACE_AUTO_DISABLE: "clients" };

const SCHEMA = `
  const typeDefs = \`
    type Query { user(name: String, age: Int): String, broken(name: String): String, denied: String, odd: Int, saved: String }
    type Mutation { pay(card: String): String }
    type Subscription { ticks(name: String): Tick }
    type Tick { n: Int }\`;
  const root = {
    user: async () => { await null; log.info("resolving"); return "${SECRET}"; },
    broken: async () => { throw new TypeError("no stock"); },
    denied: () => { throw Object.assign(new Error("not for ${SECRET}"), { extensions: { code: "FORBIDDEN" } }); },
    odd: () => "${SECRET}",
    saved: () => {
      throw Object.assign(new Error('duplicate key value violates unique constraint "${SECRET}"'), { severity: "ERROR", code: "23505", routine: "x" });
    },
    pay: () => "paid",
    async *ticks() {
      yield { ticks: { n: () => (log.info("ticking"), 1) } };
      yield { ticks: { n: () => { throw new RangeError("no tick"); } } };
      throw new Error("no more ticks");
    },
  };`;

/** A request, and its line: the level, message, type, name or root fields, errors, and the error's message. */
const CASES = [
  [
    { query: `query Me($n: String) { a: user(name: $n) }`, variables: { n: SECRET } },
    ["INFO", "graphql completed", "query", "Me"],
  ],
  [
    { query: `query A { odd } mutation B { pay(card: "${SECRET}") }`, operationName: "B" },
    ["INFO", "graphql completed", "mutation", "B"],
  ],
  [
    { query: `{ broken(name: "${SECRET}") }` },
    ["ERROR", "graphql failed", "query", "broken", [{ path: "broken" }], "no stock"],
  ],
  [
    { query: "query D { denied }" },
    ["INFO", "graphql completed", "query", "D", [{ path: "denied", code: "FORBIDDEN" }]],
  ],
  [
    { query: "query O { odd }" },
    [
      "ERROR",
      "graphql failed",
      "query",
      "O",
      [{ path: "odd" }],
      "a resolver's result does not fit the schema",
    ],
  ],
  [
    { query: "query S { saved }" },
    ["ERROR", "graphql failed", "query", "S", [{ path: "saved" }], "unique violation"],
  ],
  [
    { query: `{ user "${SECRET}"` },
    ["INFO", "graphql rejected", undefined, undefined, [{ code: "GRAPHQL_PARSE_FAILED" }]],
  ],
  [
    { query: `query V { user(age: "${SECRET}") emial }` },
    [
      ...["INFO", "graphql rejected", "query", "V"],
      [{ code: "GRAPHQL_VALIDATION_FAILED" }, { name: "emial", code: "GRAPHQL_VALIDATION_FAILED" }],
    ],
  ],
  [
    { query: "query W($age: Int) { user(age: $age) }", variables: { age: SECRET } },
    ["INFO", "graphql rejected", "query", "W", [{ name: "age", code: "BAD_USER_INPUT" }]],
  ],
  [
    { query: `mutation ${"x".repeat(5000)} { pay }` },
    ["INFO", "graphql completed", "mutation", `${"x".repeat(100)}…[4900 more characters]`],
  ],
];
const REQUESTS = JSON.stringify(CASES.map(([request]) => request));

function summary({ level, span, fields }) {
  const { operationType, operationName, rootFields } = span;
  const error = fields.error?.message ?? fields.error;
  const all = [level, fields.message, operationType, operationName ?? rootFields, fields.errors, error];
  return all.slice(0, all.findLastIndex(Boolean) + 1);
}
const operations = (lines) => lines.filter(({ target }) => target === "graphql");
const placeOf = (lines, message) => spansOf(lines.find(({ fields }) => fields.message === message));

const subscription = (subscribe) => `
  try {
    for await (const result of await ${subscribe}({ schema, rootValue: root, document: graphql.parse('subscription T { ticks(name: "${SECRET}") { n } }') })) print(result);
  } catch (error) {
    print(error.message);
  }`;
const SUBSCRIBED = [
  ["INFO", "graphql subscribed", "subscription", "T"],
  ["ERROR", "graphql failed", "subscription", "T", [{ path: "ticks.n" }], "no tick"],
  ["ERROR", "graphql failed", "subscription", "T", undefined, "no more ticks"],
];

const DIRECT = `${SCHEMA}
  const schema = graphql.buildSchema(typeDefs);
  for (const { query, variables, operationName } of ${REQUESTS})
    print(await graphql.graphql({ schema, rootValue: root, source: query, variableValues: variables, operationName }));
  print(graphql.executeSync({ schema, rootValue: root, document: graphql.parse("mutation Now { pay }") }));
  ${subscription("graphql.subscribe")}`;
const DIRECT_LINES = [
  ...CASES.map(([, line]) => line),
  ["INFO", "graphql completed", "mutation", "Now"],
  ...SUBSCRIBED,
];

test.for([
  ["graphql-15", "cjs"],
  ["graphql", "cjs"],
  ["graphql", "mjs"],
  ["graphql/index.mjs", "mjs"],
  ["graphql-17", "cjs"],
  ["graphql-17", "mjs", nodeVersion(26)],
])("%s as %s logs each operation and its errors, and no value", async ([name, format, node]) => {
  const { lines, stdout } = await underFlag(`const graphql = await load("${name}"); ${DIRECT}`, {
    format,
    node,
  });
  expect(operations(lines).map(summary)).toEqual(DIRECT_LINES);
  expect([placeOf(lines, "resolving"), placeOf(lines, "ticking")]).toEqual(["graphql", "graphql"]);
  expect(stdout).not.toContain(SECRET);
});

test("graphql 17 is traced inside a bundle", async () => {
  const { lines } = await runBundled(`
    import * as graphql from "graphql-17";
    import { tracer } from "@trace/core";
    const [log, print] = [tracer("app"), () => {}];
    ${DIRECT}`);
  expect(operations(lines).map(summary)).toEqual(DIRECT_LINES);
});

const RESOLVERS = `${SCHEMA}
  const { pay, ticks, ...Query } = root;
  const resolvers = { Query, Mutation: { pay }, Subscription: { ticks: { subscribe: ticks } } };`;
const yoga = (name) => `
  const { createSchema, createYoga } = await load("${name}");
  const server = (await load("node:http")).createServer(createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false }));
  const host = await listen(server);
  const stop = () => server.close();`;
const SERVERS = {
  "Apollo Server": `
    const { ApolloServer } = await load("@apollo/server");
    const { ApolloServerPluginUsageReportingDisabled } = await load("@apollo/server/plugin/disabled");
    const { startStandaloneServer } = await load("@apollo/server/standalone");
    const plugins = [ApolloServerPluginUsageReportingDisabled()];
    const apollo = new ApolloServer({ typeDefs, resolvers, plugins, includeStacktraceInErrorResponses: false });
    const { host } = new URL((await startStandaloneServer(apollo, { listen: { port: 0, host: "127.0.0.1" } })).url);
    const stop = () => apollo.stop();`,
  "Yoga 4": yoga("graphql-yoga-4"),
  "Yoga 6": yoga("graphql-yoga"),
};
const POST = `
  const post = async (body, accept = "application/json") => {
    const headers = { "content-type": "application/json", accept };
    const response = await fetch("http://" + host + "/graphql", { method: "POST", headers, body: JSON.stringify(body) });
    print(response.status, await response.text());
  };`;

test.for([
  ["Apollo Server", "mjs"],
  ["Yoga 4", "cjs"],
  ["Yoga 6", "mjs", nodeVersion(24)],
])("%s as %s says which operation each request was", async ([name, format, node]) => {
  const source = `${RESOLVERS} ${SERVERS[name]} ${POST}
    for (const body of ${REQUESTS}) await post(body);
    await stop();`;
  const { lines, stdout } = await underFlag(source, { format, node, env });
  expect(operations(lines).map(summary)).toEqual(CASES.map(([, line]) => line));
  expect(placeOf(lines, "resolving")).toBe("request:graphql");
  const ended = lines.filter(({ fields }) => fields.message === "request completed");
  expect(operations(lines).map(({ spans }) => spans[0].requestId)).toEqual(
    ended.map(({ span }) => span.requestId),
  );
  expect(stdout).not.toContain(SECRET);
});

test("a subscription of Yoga logs its start and each failure", async () => {
  const source = `${RESOLVERS} ${SERVERS["Yoga 6"]} ${POST}
    await post({ query: "subscription T { ticks { n } }" }, "text/event-stream");
    await stop();`;
  const { lines } = await underFlag(source, { node: nodeVersion(24), env });
  expect(operations(lines).map(summary)).toEqual(SUBSCRIBED);
  expect(placeOf(lines, "ticking")).toBe("request:graphql");
});

test("a subscription over graphql-ws is in the span of its message", async () => {
  const { lines } = await underFlag(
    `${SCHEMA}
    const { WebSocket, WebSocketServer } = await load("ws");
    const server = (await load("node:http")).createServer();
    const options = { schema: (await load("graphql")).buildSchema(typeDefs), roots: { subscription: root } };
    (await load("graphql-ws/use/ws")).useServer(options, new WebSocketServer({ server }));
    const client = (await load("graphql-ws")).createClient({ url: "ws://" + (await listen(server)) + "/graphql", webSocketImpl: WebSocket });
    root.ticks = async function* () { yield { ticks: { n: () => { throw new RangeError("no tick"); } } }; };
    for await (const result of client.iterate({ query: "subscription T { ticks { n } }" })) print(result);
    server.close();`,
    { env },
  );
  expect(operations(lines).map(summary)).toEqual(SUBSCRIBED.slice(0, 2));
  expect(operations(lines).map(spansOf)).toEqual(["ws.message:graphql", "ws.message:graphql"]);
});
