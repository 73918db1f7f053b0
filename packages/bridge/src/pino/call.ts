import { type Dispatch, reportError } from "@trace/core";
import { interpolate } from "./interpolate.ts";
import { addFields } from "./serializers.ts";
import type { Settings } from "./settings.ts";
import type { PinoLogger } from "./shape.ts";
import { fieldsOf, takeMessage } from "./subject.ts";

/** One call of a logger's method. */
export interface Call {
  readonly logger: PinoLogger;
  readonly level: number;
  readonly first: unknown;
  readonly rest: unknown[];
  readonly dispatch: Dispatch | undefined;
}

/** Adds a call's fields to `fields`, which already holds the bindings, and returns the call's message. */
export function readCall(call: Call, settings: Settings, fields: Record<string, unknown>): string {
  const { first, rest } = call;
  const { serializers, nestedKey, redact } = settings;
  let message = typeof first === "object" || first === undefined ? rest.shift() : first;
  let source =
    typeof first === "object" && first !== null ? fieldsOf(first, serializers, settings.errorKey) : undefined;
  if (settings.mixin) source = mixIn(source ?? {}, call, settings);
  if (source !== undefined) {
    const own = nestedKey ? {} : fields;
    addFields(own, source, serializers);
    message ??= takeMessage(own, source, settings);
    if (nestedKey && Object.keys(own).length > 0) {
      // In pino, paths start inside the nested object.
      redact?.hideIn(own);
      fields[nestedKey] = own;
    }
  }
  redact?.hideIn(fields);
  return message === undefined ? "" : messageText(message, call, settings);
}

/** The message counts as a field named `messageKey`, so a path can hide it, or a part of one that is an object. */
function messageText(
  message: unknown,
  { rest, dispatch }: Call,
  { prefix, messageKey, redact }: Settings,
): string {
  if (redact === undefined) return prefix + interpolate(message, rest, dispatch);
  const values = redact.interpolated(rest);
  if (typeof message === "object") {
    const clean = redact.field(messageKey, message);
    if (typeof clean === "object") return prefix + interpolate(clean, values, dispatch);
    return interpolate(clean ?? "", []);
  }
  return interpolate(redact.field(messageKey, prefix + interpolate(message, values, dispatch)) ?? "", []);
}

/** If the mixin throws, the call's own fields are still logged. */
function mixIn(own: object, { level, logger }: Call, { mixin, mixinMergeStrategy }: Settings): object {
  try {
    const mixed = mixin?.(own, level, logger) ?? {};
    return mixinMergeStrategy ? mixinMergeStrategy(own, mixed) : { ...mixed, ...own };
  } catch (error) {
    reportError(error);
    return own;
  }
}
