import { type PinoLogger, pinoLogger } from "@trace/bridge";
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from "fastify";
import { type BaseLogger, type Logger, stdSerializers } from "pino";

export const log: BaseLogger = pinoLogger("shop");
export const child: BaseLogger = pinoLogger("shop").child({ user: 42 }).child({});
export const custom: BaseLogger = pinoLogger("shop", { customLevels: { notice: 35 } });
export const serializing: BaseLogger = pinoLogger("shop", { serializers: stdSerializers });
// @ts-expect-error: it is no event emitter
export const whole: Logger = pinoLogger("shop");

Fastify({ loggerInstance: pinoLogger("http") }).get("/", async (request) => request.log.info({ n: 1 }, "in"));
const loggerInstance: FastifyBaseLogger = pinoLogger("http");
export const app: FastifyInstance = Fastify({ loggerInstance });

// A logger that is written by hand needs no `msgPrefix`.
declare const members: Pick<PinoLogger, Exclude<keyof PinoLogger, "msgPrefix" | "child">>;
export const double: PinoLogger = { ...members, child: () => double };
export const released: PinoLogger = pinoLogger("shop");
Fastify({ loggerInstance: released });
