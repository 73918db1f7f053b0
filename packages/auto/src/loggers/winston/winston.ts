import { isBridging } from "@trace/bridge";
import {
  Caller,
  type Instrumentation,
  type Kit,
  outsideRequests,
  type Undo,
  undoAll,
} from "@trace/instrument";
import { byClasses } from "../../libraries/classes.ts";
import { currentTags, tagRecord } from "../tags.ts";
import { type Call, calls, type Info, isPlain, LEVEL, type Logger } from "./internals.ts";
import { severityOf, takes, transportsBySpan } from "./levels.ts";
import { prints, transportPatcher } from "./transports.ts";

/** The call whose line a logger's format is working on. */
let formatting: Call | undefined;

/** A child hands its lines to its parent's `write`, and the default logger is like any other. */
export function winston(adopts: boolean): Instrumentation[] {
  const undos: Undo[] = [];
  const patchTransport = transportPatcher(undos);
  const patched = new WeakSet<Logger>();

  function patchLogger(prototype: Logger, kit: Kit): Undo | undefined {
    // winston derives a class for every logger. An undo for each would keep them all alive.
    if (patched.has(prototype)) return undefined;
    patched.add(prototype);
    kit.patch(prototype, "write", (write, logger, args) => {
      const given = args[0] as Info;
      if (typeof given !== "object" || given === null) return write.apply(logger, args);
      const call = describeCall(logger, String(given[LEVEL] ?? given.level), adopts && isBridging());
      if (call !== undefined) logger.transports.forEach(patchTransport);
      // An adopted line is tagged after it has become an event, whose span has the ids.
      const info =
        call && isPlain(given) ? tagRecord({ ...given }, call.adoption ? undefined : call.tags) : given;
      const isShared = calls.has(info);
      if (call !== undefined || isShared) calls.set(info, call ?? withoutRequest(undefined));
      const result = write.apply(logger, args.with(0, info));
      // Several requests may log one error. If its lines wait in a buffer, nothing tells them apart.
      if (isShared) calls.set(info, withoutRequest(call));
      return result;
    });
    // A format may return another object than it was given.
    kit.patch(prototype, "_transform", (transform, logger, args) => {
      const outer = formatting;
      formatting = calls.get(args[0] as Info);
      try {
        return transform.apply(logger, args);
      } finally {
        formatting = outer;
      }
    });
    kit.patch(prototype, "push", (push, logger, args) => {
      const [info] = args;
      if (formatting && typeof info === "object" && info !== null) calls.set(info as Info, formatting);
      return push.apply(logger, args);
    });
    kit.patch(
      prototype,
      "isLevelEnabled",
      (isEnabled, logger, args) =>
        isEnabled.apply(logger, args) || transportsBySpan(logger, String(args[0])).length > 0,
    );
    return undoAll(undos);
  }
  const classes = byClasses({ methods: ["startTimer", "configure", "_transform"], patch: patchLogger });
  return [{ name: "winston", versions: ">=3.0 <4", files: ["lib/winston/logger.js"], ...classes }];
}

/** Undefined if there is nothing to do for the line. */
function describeCall(logger: Logger, level: string, adopts: boolean): Call | undefined {
  const bySpan = transportsBySpan(logger, level);
  const takers = [...bySpan, ...logger.transports.filter((one) => takes(logger, one, level))];
  if (takers.length === 0) return undefined;
  const tags = currentTags();
  if (!adopts) return tags || bySpan.length > 0 ? { tags, bySpan, adoption: undefined } : undefined;
  const severity = severityOf(logger, level);
  const adoption = { caller: new Caller(), severity, isPrinted: takers.some(prints) };
  return { tags, bySpan, adoption };
}

function withoutRequest(call: Call | undefined): Call {
  const adoption = call?.adoption && { ...call.adoption, caller: outsideRequests(() => new Caller()) };
  return { tags: undefined, bySpan: [], adoption };
}
