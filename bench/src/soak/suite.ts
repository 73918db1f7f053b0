import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inTempDirectory, runChild } from "../harness/child.ts";
import { printTable, type SuiteOptions } from "../harness/suite.ts";
import type { SoakResult } from "./soak.child.ts";

const MODES = { buffered: "`rollingFile({ buffered })`", thread: "`nonBlocking(rollingFile())`" };

/** Over nine million lines, a leak of one byte in each would be past the first of these. */
const MAX_LIVE_GROWTH = 4 * 2 ** 20;
const MAX_RESIDENT_GROWTH = 48 * 2 ** 20;

const LINE =
  /\{"timestamp":"[^"\n]{24}","level":"INFO","fields":\{"message":"order placed","id":(\d+),"ok":true\},"target":"soak"\}\n/y;

/** Ten million lines through rotation. It throws unless each is there once and in order, and memory stays flat. */
export async function soak({ quick, only }: SuiteOptions): Promise<void> {
  const count = quick ? 100_000 : 10_000_000;
  const rows: string[][] = [];
  for (const [mode, title] of Object.entries(MODES).filter(([name]) => name.includes(only))) {
    await inTempDirectory(async (directory) => {
      const args = [mode, directory, String(count)];
      const { seconds, live, resident } = await runChild<SoakResult>("soak", args, ["--expose-gc"]);
      const files = checkLines(directory, count);
      const memory = [checkFlat(mode, live, MAX_LIVE_GROWTH), checkFlat(mode, resident, MAX_RESIDENT_GROWTH)];
      rows.push([title, String(count), String(files), seconds.toFixed(1), ...memory]);
    });
  }
  const header = ["Writer", "Lines in order", "Files", "Seconds", "Heap and buffers (MiB)", "Resident (MiB)"];
  printTable("Soak: memory after the first tenth / at its peak / at the end", header, rows);
}

/** Reads every byte of every file, oldest first, and returns how many files there are. */
function checkLines(directory: string, count: number): number {
  const key = (name: string): string =>
    name.replace(/(?:\.(\d+))?\.log$/, (_, counter = "") => counter.padStart(9, "0"));
  const names = readdirSync(directory).sort((a, b) => (key(a) < key(b) ? -1 : 1));
  let next = 0;
  for (const name of names) {
    const text = readFileSync(join(directory, name), "latin1");
    for (LINE.lastIndex = 0; LINE.lastIndex < text.length; next++) {
      if (Number(LINE.exec(text)?.[1]) !== next)
        throw new Error(`${name} does not have line ${next} in its place`);
    }
  }
  if (next !== count) throw new Error(`found ${next} lines, not ${count}`);
  return names.length;
}

function checkFlat(mode: string, samples: readonly number[], allowed: number): string {
  const [first, peak, last] = [samples[0] as number, Math.max(...samples), samples.at(-1) as number];
  const text = [first, peak, last].map((bytes) => (bytes / 2 ** 20).toFixed(1)).join(" / ");
  if (!(peak - first <= allowed)) throw new Error(`the memory of "${mode}" grew: ${text} MiB`);
  return text;
}
