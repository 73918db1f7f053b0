import { type Instrumentation, type Kit, onChannel, type Undo } from "@trace/instrument";
import { isBridge } from "../adopt.ts";
import { currentTags, tagJson } from "../tags.ts";
import { rerouted } from "./destinations.ts";
import { type Internals, internalsOf, type Logger } from "./internals.ts";
import { followSpans, isEnabledBySpan } from "./levels.ts";
import { watchTransport, watchTransportOption } from "./start-transports.ts";
import type { Circumstances } from "./transports.ts";

interface Pino {
  (options: object, destination: object): Logger;
  readonly version: string;
  readonly symbols: object;
}

/** pino-http, Fastify's logger and nestjs-pino are all pino's loggers. */
export function pino(adopts: boolean): Instrumentation[] {
  const patched = new WeakSet<object>();
  let stopListening: Undo | undefined;
  /** Of the copy that is loading. lib/tools.js comes first, and then pino.js. */
  let loading: Circumstances = { adopts, loneLevel: "none" };

  function patchCopyOf(logger: Logger, kit: Kit): void {
    // While the channel has a subscriber, every line costs more.
    stopListening?.();
    const internals = internalsOf(logger);
    if (!patched.has(internals.prototype)) patchLoggers(internals, kit, adopts)(logger);
    patched.add(internals.prototype);
  }

  const inBundle: Instrumentation = {
    name: "node:diagnostics_channel",
    // From 9.10, pino announces each line. That shows us its logger, though too late for the first line.
    patch(_channels, kit) {
      stopListening = onChannel<{ instance: Logger }>("tracing:pino_asJson:end", ({ instance }) =>
        patchCopyOf(instance, kit),
      );
      return stopListening;
    },
  };

  const onDisk: Instrumentation<Pino | object> = {
    name: "pino",
    versions: ">=6.0 <11",
    files: ["pino.js", "lib/tools.js"],
    esm: false,
    patch(exports, kit) {
      if (typeof exports !== "function") {
        const circumstances: Circumstances = { adopts, loneLevel: "none" };
        loading = circumstances;
        watchTransportOption(exports, kit, circumstances);
        return () => {
          circumstances.adopts = false;
        };
      }
      const create = exports as Pino;
      const major = Number.parseInt(create.version, 10);
      loading.loneLevel =
        major < 9 ? "default" : "transportUsesMultistreamSym" in create.symbols ? "own" : "none";
      // Version 7 takes its `caller` in another form.
      if (major >= 8) watchTransport(create, kit, { ...loading });
      return patchCopyOf(create({}, { write() {} }), kit);
    },
  };
  return [inBundle, onDisk];
}

function patchLoggers(pino: Internals, kit: Kit, adopts: boolean): (logger: Logger) => void {
  const catchUp = followSpans(pino, kit);
  kit.patch(pino.prototype, pino.write, (write, logger, args) => {
    catchUp(logger);
    const isRerouted = adopts || isEnabledBySpan(logger, args[2] as number);
    return write.apply(isRerouted ? rerouted(logger, pino, adopts) : logger, args);
  });
  // The finished line is tagged, so that no mixin, formatter or `nestedKey` sees a difference.
  if (!adopts) {
    kit.patch(pino.prototype, pino.asJson, (asJson, logger, args) => {
      const line = asJson.apply(logger, args) as string;
      return isBridge(logger[pino.stream] as object) ? line : tagJson(line, currentTags());
    });
  }
  return catchUp;
}
