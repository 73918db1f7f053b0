import { isError, placeholder } from "@trace/core";
import type { SerializerTable } from "./serializers.ts";

/** What tells Node's requests and responses, and the frameworks' wrappers of them, from other objects. */
interface Exchange {
  readonly method?: unknown;
  readonly url?: unknown;
  readonly headers?: unknown;
  readonly socket?: { readonly remoteAddress?: unknown; readonly remotePort?: unknown };
  readonly statusCode?: unknown;
  readonly setHeader?: unknown;
}

/** The fields that a call's first argument stands for. A live request must not be walked, headers and all. */
export function fieldsOf(subject: object, serializers: SerializerTable): object {
  try {
    if (subject.constructor === Object) return subject;
    if (isError(subject)) return { err: subject };
    const live: Exchange = subject;
    if (live.method && live.headers && live.socket) {
      const { method, url, socket } = live;
      const summary = { method, url, remoteAddress: socket.remoteAddress, remotePort: socket.remotePort };
      return { req: serializers.has("req") ? subject : summary };
    }
    if (typeof live.setHeader === "function") {
      return { res: serializers.has("res") ? subject : { statusCode: live.statusCode } };
    }
    return Object.prototype.toString.call(subject) === "[object Object]" ? subject : { value: subject };
  } catch (error) {
    return { value: placeholder(error) };
  }
}

/** The message of a call that gave none: its `msg` field, which is then taken out, or else its error's. */
export function takeMessage(fields: Record<string, unknown>, source: { readonly err?: unknown }): unknown {
  const { msg } = fields;
  if (msg !== undefined) {
    delete fields.msg;
    return msg;
  }
  try {
    return (source.err as Error | undefined)?.message;
  } catch {
    return undefined;
  }
}
