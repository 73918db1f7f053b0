// usage: tally.mjs FOLDER_OF_VITEST_REPORTS [FAILED_STEP...]
// Plain JavaScript, because it must also report a run in which nothing could be installed.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

const [folder, ...failedSteps] = process.argv.slice(2);
const reports = new Map(
  readdirSync(folder).map((file) => [
    basename(file, ".json"),
    JSON.parse(readFileSync(join(folder, file), "utf8")),
  ]),
);
const total = (key) => [...reports.values()].reduce((sum, report) => sum + report[key], 0);

// A step that failed without a failing test (the linter, a file that would not load) counts as one failure.
const failed =
  total("numFailedTests") + failedSteps.filter((step) => !reports.get(step)?.numFailedTests).length;
const skipped = total("numPendingTests");

if (failedSteps.length > 0) console.log(`Failed steps: ${failedSteps.join(", ")}`);
if (skipped > 0) console.log(`Skipped tests: ${skipped}`);
console.log(`${total("numPassedTests")} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
