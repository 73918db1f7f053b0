import { deepStrictEqual } from "node:assert";
import { Level } from "@trace/core";
import { checkOptions, checkValue, FUNCTION, type Rule, type Rules } from "@trace/core/options";
import { requestOf, textOf } from "./recorder.ts";
import type { Subject, Way } from "./subject.ts";
import { MARKS, runTrial, SECRET, type Trial } from "./trial.ts";

/** One test, to hand to a test runner. */
export interface ContractTest {
  readonly name: string;
  /** Rejects with an `AssertionError` that lists what is wrong. */
  run(): Promise<void>;
}

const WAYS: Rule = {
  accepts: (value) =>
    Object.values(value ?? {}).length > 0 && Object.values(value ?? {}).every(FUNCTION.accepts),
  advice: "give an object with one or more functions",
};

const RULES: Rules<Subject<unknown>> = {
  trace: FUNCTION,
  connect: FUNCTION,
  close: FUNCTION,
  calls: WAYS,
  failures: WAYS,
};

/**
 * A test for each way that a library can be called or can fail. Run them one at a time. Each makes the call from twelve
 * requests at once: traced at every level, traced at `warn`, and not traced. It checks that:
 *
 * - each request has a span, and each span and callback is in its own request;
 * - each span closes once, and each failure is one warning;
 * - the secret is nowhere in what is logged;
 * - the program sees the same in all three runs, its unhandled errors too.
 *
 * @example
 * for (const { name, run } of contract(subject)) test(name, run);
 */
export function contract<Client>(subject: Subject<Client>): ContractTest[] {
  checkOptions("contract", subject as Subject<unknown>, RULES);
  for (const [name, rule] of Object.entries(RULES))
    checkValue("contract", name, Reflect.get(subject, name), rule);
  const tests = (ways: Subject<Client>["calls"], fails: boolean): ContractTest[] =>
    Object.entries(ways).map(([name, way]) => ({
      name: `${fails ? "a failure" : "a call"} keeps the contract: ${name}`,
      run: () => check(subject, way, fails),
    }));
  return [...tests(subject.calls, false), ...tests(subject.failures, true)];
}

async function check<Client>(subject: Subject<Client>, way: Way<Client>, fails: boolean): Promise<void> {
  // Traced first, so that a library which `connect` imports is seen as it loads.
  const traced = await runTrial(subject, way, Level.TRACE, true);
  const quiet = await runTrial(subject, way, Level.WARN, true);
  const plain = await runTrial(subject, way, Level.WARN, false);
  const faults = [
    ...spanFaults(traced),
    ...[traced, quiet].flatMap((trial) => [...logFaults(trial, fails), ...trial.strays]),
    ...[traced, quiet].flatMap((trial) => differences(trial, plain)),
  ];
  const listed = [...new Set(faults)];
  deepStrictEqual(
    listed,
    [],
    `the contract is broken:\n${listed
      .slice(0, 20)
      .map((fault) => `- ${fault}`)
      .join("\n")}`,
  );
}

function spanFaults({ logged: { spans } }: Trial): string[] {
  const faults = MARKS.filter((mark) => ![...spans.keys()].some((span) => requestOf(span) === mark)).map(
    (mark) => `${mark} has no span`,
  );
  for (const [span, closings] of spans) {
    const text = `${span.metadata.name} ${textOf(span.fields)}`;
    const request = requestOf(span);
    if (MARKS.some((mark) => mark !== request && text.includes(mark)))
      faults.push(`${text} is in ${request ?? "no request"}`);
    if (closings !== 1) faults.push(`${text} closed ${closings} times`);
    if (textOf([span.fields, span.failure]).toLowerCase().includes(SECRET))
      faults.push(`${text} shows the secret`);
  }
  return faults;
}

function logFaults({ logged: { events, warnings, mistakes } }: Trial, fails: boolean): string[] {
  const faults = mistakes.map((mistake) => `tracing reported ${textOf(mistake)}`);
  for (const { message, fields } of events) {
    const text = `${message} ${textOf(fields)}`;
    if (text.toLowerCase().includes(SECRET)) faults.push(`${text} shows the secret`);
  }
  for (const mark of MARKS) {
    const own = warnings.filter(({ parent }) => requestOf(parent) === mark).map(({ message }) => message);
    if (own.length !== Number(fails))
      faults.push(`${mark} has ${own.length} warnings, not ${Number(fails)}: ${own}`);
  }
  return faults;
}

function differences({ behaviour }: Trial, plain: Trial): string[] {
  return Object.entries(plain.behaviour)
    .map(([who, notes]) => [who, textOf(behaviour[who]), textOf(notes)])
    .filter(([, traced, untraced]) => traced !== untraced)
    .map(([who, traced, untraced]) => `${who} saw ${traced} when traced, and ${untraced} when not`);
}
