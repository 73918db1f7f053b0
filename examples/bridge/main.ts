import { bridgeConsole, bridgeDebug, logCrashes, pinoDestination, pinoLogger } from "@trace/bridge";
import { tracer } from "@trace/core";
import { full, init } from "@trace/fmt";
import createDebug from "debug";
import Fastify, { type FastifyBaseLogger } from "fastify";
import { pino } from "pino";

// A service that logs in four ways, all of which end up in one stream, under one filter.
init({ filter: "info,[checkout{user=42}]=debug", format: full({ time: false }) });
bridgeConsole();
bridgeDebug(createDebug);
logCrashes();

const log = tracer("shop");
const billing = pino({ name: "billing" }, pinoDestination());
const debug = createDebug("db:pool");

const loggerInstance: FastifyBaseLogger = pinoLogger("http");
const app = Fastify({ loggerInstance });

app.get<{ Params: { user: string } }>("/checkout/:user", (request) =>
  log.inSpan("checkout", { user: request.params.user }, async () => {
    debug("took connection %d of %d", 1, 10); // Shown for user 42 only.
    billing.info({ cents: 1250 }, "card charged");
    console.warn("the receipt printer is out of paper");
    request.log.info({ items: 3 }, "order placed");
    return "thank you";
  }),
);

const url = await app.listen({ host: "127.0.0.1", port: 0 });
for (const user of [7, 42]) await (await fetch(`${url}/checkout/${user}`)).text();
await app.close();
