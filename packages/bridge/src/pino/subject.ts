import { isError, placeholder } from "@trace/core";
import { type ErrorReading, isObject, isPlainObject, read, tagOf } from "@trace/subscriber/value";
import type { SerializerTable } from "./serializers.ts";
import type { Settings } from "./settings.ts";

/**
 * Converts a call's first argument to fields. As in pino, a request goes under `req` and a response under
 * `res`.
 */
export function fieldsOf(subject: object, serializers: SerializerTable, errorKey: string): object {
  try {
    if (isPlainObject(subject)) return subject;
    if (isError(subject)) return { [errorKey]: subject };
    const reading = read(subject, 0);
    const shown = reading.kind === "replaced" ? reading.value : subject;
    if (tagOf(subject) !== "Object" || !isObject(shown) || Array.isArray(shown)) return { value: subject };
    const { method, headers, socket, setHeader } = subject as Record<string, unknown>;
    if (method && headers && socket) {
      const { url, remoteAddress, remotePort } = shown;
      return { req: serializers.has("req") ? subject : { method, url, remoteAddress, remotePort } };
    }
    if (typeof setHeader !== "function") return shown;
    return { res: serializers.has("res") ? subject : { statusCode: shown.status } };
  } catch (error) {
    return { value: placeholder(error) };
  }
}

/** The message for a call that gave none: its `msg` field, which is removed, or else its error's message. */
export function takeMessage(
  fields: Record<string, unknown>,
  source: object,
  { messageKey, errorKey, redact }: Settings,
): unknown {
  const msg = fields[messageKey];
  if (msg !== undefined) {
    delete fields[messageKey];
    return msg;
  }
  try {
    const err = (source as Record<string, unknown>)[errorKey];
    const message = (isError(err) ? (read(err, 0) as ErrorReading) : (err as Error | undefined))?.message;
    if (redact === undefined || message === undefined) return message;
    // What is hidden in the error must not come back as the message.
    const clean = redact.field(errorKey, { message });
    return isObject(clean) ? clean.message : clean;
  } catch {
    return undefined;
  }
}
