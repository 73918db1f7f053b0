import { ACCESS_MESSAGE, HANDLER_MESSAGE, PATH, ROUTE, readOrder } from "./service.ts";

const COMMON = { method: "GET", path: PATH, route: ROUTE };

/** Throws unless `text` has both lines of each of `requests` requests, with all that they should say. */
export function checkLines(library: string, text: string, requests: number): void {
  const lines = text.split("\n").filter((line) => line !== "" && !line.includes("Server listening at"));
  if (lines.length !== 2 * requests)
    throw new Error(`${library} wrote ${lines.length} lines for ${requests} requests`);

  const handled = { ids: new Set<unknown>(), fields: Object.entries({ ...COMMON, ...readOrder("7") }) };
  const completed = { ids: new Set<unknown>(), fields: Object.entries({ ...COMMON, status: 200 }) };
  for (const line of lines) {
    const record: Record<string, unknown> = JSON.parse(line);
    const message = record.message ?? record.msg;
    const kind = message === HANDLER_MESSAGE ? handled : completed;
    const whole =
      (kind === handled || (message === ACCESS_MESSAGE && typeof record.durationMs === "number")) &&
      (record.timestamp ?? record.time) !== undefined &&
      record.level !== undefined &&
      kind.fields.every(([name, value]) => record[name] === value);
    if (!whole) throw new Error(`${library} left something out of ${line}`);
    kind.ids.add(record.requestId);
  }
  if (handled.ids.size !== requests || ![...handled.ids].every((id) => completed.ids.has(id))) {
    throw new Error(`${library} did not give each request's two lines an id of their own`);
  }
}
