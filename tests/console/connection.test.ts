import { status } from "@grpc/grpc-js";
import { Histogram, Temporality } from "@trace/console-api";
import { expect, test } from "vitest";
import { eventually, KEY, openTerminal } from "./client.ts";
import { MALFORMED, scriptedServer, socketAddress, task, update } from "./scripted-server.ts";

const only = (name, options) => update({ tasks: [task(1, name, options)] });

test("it waits for a server, keeps the last picture when that goes, and starts afresh with the next", async () => {
  const address = socketAddress();
  const terminal = openTerminal([address]);
  await terminal.sees(/no such socket.*node --import @trace\/console-subscriber\/register/s);

  const first = await scriptedServer(
    update({ tasks: [task(1, "first"), task(2, "left over")], dropped: [1200, 0, 1] }),
    { address },
  );
  await terminal.sees(/The server dropped 1,200 task events, 1 async op event.*first.*left over/s);
  first.stop();
  await terminal.sees(/reconnecting.*left over/s);

  await scriptedServer(only("second"), { address });
  await terminal.sees(/1 task .*second.*quit/s);
  expect(terminal.text()).not.toMatch(/reconnecting|left over|dropped/);
});

test("an open task gets its histograms again after the connection was lost", async () => {
  const address = socketAddress();
  const serve = (samples, now) => {
    const polls = new Histogram();
    polls.record(1000, samples);
    const snapshot = update({ now, tasks: [task(1, "steady", { created: 0.123456 })] });
    return scriptedServer(snapshot, { address, details: { 1: { histogram: polls.encode() } } });
  };
  const first = await serve(2, 10_000);
  const terminal = openTerminal([address]);
  await terminal.sees("steady");
  await terminal.press(KEY.enter, "2 samples");
  first.stop();
  await terminal.sees("reconnecting");
  await serve(5, 77_700);
  await terminal.sees("5 samples");
});

test("Space pauses and resumes the server, and quitting does not leave it paused", async () => {
  const server = await scriptedServer(only("worker"));
  const terminal = openTerminal([server.address]);
  await terminal.sees("worker");
  await terminal.press(" ", /paused.*space resume/s);
  await terminal.press(" ", "space pause");
  await eventually(() => expect(server.commands).toEqual(["pause", "resume"]));
  await terminal.press(" ", "paused");
  terminal.type("q");
  expect(await terminal.exited).toBe(0);
  expect(server.commands).toEqual(["pause", "resume", "pause", "resume"]);
});

test("another client's pause is shown and left alone, and an unknown temporality changes nothing", async () => {
  const server = await scriptedServer(only("worker"));
  const terminal = openTerminal([server.address]);
  await terminal.sees("worker");
  await eventually(() => expect(server.streams.state.size).toBe(1));
  server.sendState(Temporality.PAUSED);
  await terminal.sees("paused");
  server.sendState(7);
  server.send(only("later"));
  await terminal.sees(/paused.*later/s);
  terminal.type("q");
  expect([await terminal.exited, server.commands]).toEqual([0, []]);
});

test("a server with nothing but updates is enough", async () => {
  const error = { code: status.UNIMPLEMENTED };
  const handlers = { watchState: (call) => call.emit("error", error), pause: (_call, done) => done(error) };
  const server = await scriptedServer(only("worker"), { handlers });
  const terminal = openTerminal([server.address]);
  await terminal.sees("worker");
  await terminal.press(` ${KEY.enter}`, /No samples.*space pause/s);
});

test("it lives through everything that crashes tokio-console, on one connection", async () => {
  const polls = new Histogram();
  polls.record(5e9);
  const details = { 1: { histogram: { ...polls.encode(), highestOutlier: undefined } } };
  const server = await scriptedServer(only("start"), { details });
  const terminal = openTerminal([server.address]);
  await terminal.sees("start");
  await terminal.press(KEY.enter, "1 outlier");
  await terminal.press("t", "Polls");
  for (const [index, message] of Object.values(MALFORMED).entries()) {
    // The count shows that this very update has been drawn.
    server.send({ ...message, taskUpdate: { ...message.taskUpdate, droppedEvents: 1 } });
    await terminal.sees(new RegExp(`dropped ${index + 1} task event.*odd`, "s"));
  }
  expect(terminal.output()).not.toMatch(/reconnecting|NaN/);
});
