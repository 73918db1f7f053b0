import { createRequire } from "node:module";
import { setImmediate } from "node:timers/promises";
import { describe } from "vitest";
import { keepsContract } from "../support/contract.ts";

const require = createRequire(import.meta.url);

const TYPES = `
  type Query { echo(text: String): String, count(n: Int): Int }
  type Subscription { echo(text: String): String }`;

describe.for(["graphql-15", "graphql", "graphql-17"])("%s", (name) => {
  const ask = ({ graphql, schema }, source, rootValue, variableValues) =>
    graphql.graphql({ schema, source, rootValue, variableValues }).then(JSON.stringify);
  const echo = (client, { mark, secret }, resolve) =>
    ask(client, `query ${mark} { echo(text: "${secret}") }`, { echo: resolve });
  async function subscribe({ graphql, schema }, { mark, secret, seen }, resolve) {
    const document = graphql.parse(`subscription ${mark} { echo(text: "${secret}") }`);
    async function* events() {
      yield { echo: resolve };
      yield { echo: "never read" };
    }
    for await (const result of await graphql.subscribe({ schema, document, rootValue: { echo: events } }))
      return seen(JSON.stringify(result));
  }
  const refuse = () => Promise.reject(new Error("no stock"));

  keepsContract({
    connect: () => ({ graphql: require(name), schema: require(name).buildSchema(TYPES) }),
    close: () => {},
    calls: {
      query: (client, probe) => echo(client, probe, ({ text }) => setImmediate(text).finally(probe.seen)),
      "a plain value": (client, probe) => echo(client, probe, ({ text }) => text),
      subscription: (client, probe) => subscribe(client, probe, ({ text }) => probe.seen() ?? text),
      "a syntax error": (client, { secret }) => ask(client, `{ "${secret}" }`),
      "a bad literal": (client, { mark, secret }) => ask(client, `query ${mark} { count(n: "${secret}") }`),
      "a bad variable": (client, { mark, secret }) =>
        ask(client, `query ${mark}($n: Int) { count(n: $n) }`, {}, { n: secret }),
      "a GraphQLError that is meant for the client": (client, probe) =>
        echo(client, probe, ({ text }) => new client.graphql.GraphQLError(`no ${text}`)),
    },
    failures: {
      "a resolver that throws": (client, probe) => echo(client, probe, refuse),
      "a GraphQLError that blames the server, and points into the document": (client, probe) =>
        echo(client, probe, (_args, _context, { fieldNodes }) => {
          const error = new client.graphql.GraphQLError(
            "down",
            name === "graphql-15" ? fieldNodes : { nodes: fieldNodes },
          );
          throw Object.defineProperty(error, "extensions", { value: { code: "INTERNAL_SERVER_ERROR" } });
        }),
      "a result of the wrong type": (client, { mark, secret }) =>
        ask(client, `query ${mark} { count }`, { count: secret }),
      "an event's resolver that throws": (client, probe) => subscribe(client, probe, refuse),
      "a schema that is not valid": async ({ graphql }, { mark }) =>
        graphql.execute({
          schema: new graphql.GraphQLSchema({}),
          document: graphql.parse(`query ${mark} { a }`),
        }),
    },
  });
});
