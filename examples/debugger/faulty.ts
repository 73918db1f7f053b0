import { pbkdf2Sync } from "node:crypto";
import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

function compute(millis: number): void {
  const end = performance.now() + millis;
  while (performance.now() < end) pbkdf2Sync("pixels", "salt", 1000, 32, "sha256");
}

/** `blocking`: it awaits like any other task, and then does seconds of work in one go. */
export async function resizeImages(): Promise<void> {
  await sleep(100);
  compute(2500);
}

/** `never-yielded`: async in name only. An `await` of something already settled lets nothing else run. */
export async function buildReport(): Promise<void> {
  for (let page = 0; page < 25; page++) await compute(100);
}

/** `self-wakes`: it asks again and again whether there is work, where it should wait to be told. */
export async function pollQueue(signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    for (let attempt = 0; attempt < 20; attempt++) await nextTurn();
    await sleep(50);
  }
}

/** `lost-waker`: the table of pending calls is cleared without rejecting them, so the reply never comes. */
export async function awaitLostReply(): Promise<string> {
  const pending = new Map<number, (reply: string) => void>();
  const reply = new Promise<string>((resolve) => pending.set(1, resolve));
  pending.clear();
  return await reply;
}

/** A lost waker shows after a full collection. A real service has those often; this one has to ask. */
export function collectGarbage(): void {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}
