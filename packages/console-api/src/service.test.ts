import fc from "fast-check";
import { expect, test } from "vitest";
import { details, detailsBytes, update, updateBytes } from "./fixtures/messages.ts";
import { instrumentService } from "./service.ts";

const { watchUpdates, watchTaskDetails, watchState } = instrumentService;
const roundTrip = (message) => watchUpdates.responseDeserialize(watchUpdates.responseSerialize(message));
const fieldAfterRoundTrip = (field) =>
  roundTrip({ taskUpdate: { newTasks: [{ fields: [field] }] } }).taskUpdate.newTasks[0].fields[0];
const exact = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

test("the five calls have tokio-console's paths, and three of them stream", () => {
  const prefix = "/rs.tokio.console.instrument.Instrument/";
  expect(Object.values(instrumentService).map(({ path, responseStream }) => [path, responseStream])).toEqual([
    [`${prefix}WatchUpdates`, true],
    [`${prefix}WatchTaskDetails`, true],
    [`${prefix}WatchState`, true],
    [`${prefix}Pause`, false],
    [`${prefix}Resume`, false],
  ]);
});

test("every field is written and read as tokio-console's schema has it", () => {
  expect(watchUpdates.responseSerialize(update)).toEqual(updateBytes);
  expect(watchUpdates.responseDeserialize(updateBytes)).toEqual(update);
  expect(watchTaskDetails.responseSerialize(details)).toEqual(detailsBytes);
  expect(watchTaskDetails.responseDeserialize(detailsBytes)).toEqual(details);
  expect(watchTaskDetails.responseSerialize({ legacyHistogram: Buffer.from([9]) }).toString("hex")).toBe(
    "1a0109",
  );
  expect(watchTaskDetails.requestSerialize({ id: { id: 7 } }).toString("hex")).toBe("0a020807");
  expect(watchState.responseSerialize({ temporality: 1 }).toString("hex")).toBe("0801");
});

test("long lists and maps come back whole", () => {
  const { newTasks, statsUpdate } = update.taskUpdate;
  const [stats] = statsUpdate.values();
  const ids = Array.from({ length: 100 }, (_, n) => n + 1);
  const taskUpdate = {
    ...update.taskUpdate,
    newTasks: ids.map((id) => ({ ...newTasks[0], id: { id } })),
    statsUpdate: new Map(ids.map((id) => [id, stats])),
  };
  expect(roundTrip({ ...update, taskUpdate })).toEqual({ ...update, taskUpdate });
});

test("what was left off the wire is decoded as zero, empty or absent", () => {
  expect(roundTrip({ taskUpdate: {} })).toStrictEqual({
    taskUpdate: { newTasks: [], statsUpdate: new Map(), droppedEvents: 0 },
  });
});

test("any 64-bit key of a map survives being decoded and encoded again", () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 64n - 1n), fc.nat(63), (bits, shift) => {
      const key = exact(bits >> BigInt(shift));
      const twice = roundTrip(roundTrip({ taskUpdate: { statsUpdate: new Map([[key, { wakes: 2 }]]) } }));
      expect(twice.taskUpdate.statsUpdate.get(key).wakes).toBe(2);
    }),
  );
});

test("any signed 64-bit value comes back exactly, as a number if that can hold it", () => {
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.nat(63), (bits, shift) => {
      const value = bits >> BigInt(shift);
      expect(fieldAfterRoundTrip({ i64Val: value }).i64Val).toBe(exact(value));
    }),
  );
});

test("half a surrogate pair is sent as valid UTF-8", () => {
  const bytes = watchUpdates.responseSerialize({
    taskUpdate: { newTasks: [{ fields: [{ strVal: "a\ud83d😀" }] }] },
  });
  expect(new TextDecoder("utf-8", { fatal: true }).decode(bytes)).toContain("a\ufffd😀");
});

test("fields from a later version of the protocol are passed over", () => {
  expect(
    watchState.responseDeserialize(Buffer.from("7a026869 7805 0801".replaceAll(" ", ""), "hex")),
  ).toEqual({ temporality: 1 });
});

test("a message that is cut short is refused", () => {
  expect(() => watchUpdates.responseDeserialize(updateBytes.subarray(0, -1))).toThrow(RangeError);
});
