import { autoInstrument } from "@trace/auto";
import { currentSpan, setGlobalDefault, tracer } from "@trace/core";
import { traceIds } from "@trace/core/ids";
import { registry } from "@trace/subscriber";
import { expect, onTestFinished, vi } from "vitest";

export const log = tracer("app");
export const TRACE_ID = "4bf92f3577b34da6a3ce929d0e0e4736";
export const TRACEPARENT = `00-${TRACE_ID}-00f067aa0ba902b7-01`;

export const currentTraceId = () => traceIds(currentSpan())?.traceId;

/** Runs `fn` in a request that is part of the trace `TRACE_ID`. */
export const inRequest = (fn) =>
  log.inSpan("request", { "otel.kind": "server", traceparent: TRACEPARENT }, async () => fn());

/** Waits for as long as a test may take. */
export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

/** Traces this process for one test. Each line has its own fields and those of its spans, whose names are in `in`. */
export function traceJobs(filter = "trace") {
  const lines = [];
  const mistakes = [];
  function onEvent({ message, fields, parent, metadata }) {
    const spans = [];
    for (let span = parent; span !== undefined; span = span.parent) spans.unshift(span);
    const line = { message, level: metadata.level, in: spans.map((span) => span.metadata.name).join(" ") };
    lines.push(
      Object.assign(line, ...spans.map((span) => span.fields), fields, { traceId: currentTraceId() }),
    );
  }
  setGlobalDefault(
    registry({ onError: (error) => mistakes.push(error) })
      .with(filter)
      .with({ onEvent }),
  );
  const undo = autoInstrument({ servers: false });
  onTestFinished(() => {
    undo();
    expect(mistakes).toEqual([]);
  });
  const closing = () => lines.filter(({ message }) => message.startsWith("job "));
  /** The closing lines, once there are `count`. */
  const ended = (count) => until(() => expect(closing().length).toBeGreaterThanOrEqual(count)).then(closing);
  return { lines, ended, closing, undo };
}
