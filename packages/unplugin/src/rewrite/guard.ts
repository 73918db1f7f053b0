import type { Node } from "@babel/types";
import type { Arguments, TracerCall } from "../analysis/call.ts";
import {
  dottedName,
  isAbsent,
  isFunction,
  isString,
  isTrivial,
  propertiesOf,
  stringValue,
  unwrap,
} from "../analysis/syntax.ts";
import type { Editor } from "./editor.ts";
import { canBecomeVoid } from "./strip.ts";

/** What `enabled` is asked about a call. */
interface Question {
  /** The source of its options. */
  readonly options: string;
  /** The source of fields that have the call's names and no values. */
  readonly emptyFields: string;
}

/** Makes the evaluation of a call's arguments wait on `enabled`, where that is both safe and a saving. */
export function guard(call: TracerCall, editor: Editor): void {
  const { path, kind, level, args } = call;
  const tracer = call.receiver && dottedName(call.receiver);
  if (!tracer || !level || !args || call.hasEffects) return;
  // A span is needed even when it is disabled, so only its fields can wait.
  const skipped = kind === "event" ? path.node : args.fields;
  const costs = kind === "event" ? [args.text, args.fields, args.options] : [args.fields];
  if (!skipped || costs.every((node) => !node || isTrivial(node))) return;
  if (kind === "event" && !canBecomeVoid(path)) return;

  const question = ask(kind !== "event", args, editor);
  if (question === undefined) return;
  const test = `${tracer}.enabled(${level}, ${question.options})`;
  if (kind === "event") editor.wrap(skipped, `void (${test} && `, ")");
  else editor.wrap(skipped, `${test} ? `, ` : ${question.emptyFields}`);
}

/**
 * Filters choose by target, name, parent and field names, so the question must have the call's own. Where
 * one of the last three is not known beforehand, it asks only whether the target has the level at all.
 */
function ask(isSpan: boolean, { text, fields, settings }: Arguments, editor: Editor): Question | undefined {
  if (settings === undefined || text === undefined) return undefined;
  const known = new Map<string, Node>(isSpan ? [["name", unwrap(text)]] : []);
  for (const [key, value] of settings) {
    if (key === "target" || key === "name" || key === "parent") known.set(key, value);
  }
  const target = known.get("target");
  if (target && !repeatable(target)) return undefined;

  // A message that is no string, such as an error, becomes a field. A `name` that is undefined gives way.
  const names = isSpan || isString(text) ? fieldNames(fields) : undefined;
  const name = known.get("name");
  const isExact =
    names !== undefined &&
    [...known.values()].every(repeatable) &&
    (!name || stringValue(name) !== undefined);
  const empty = `{ ${names?.map((one) => `${JSON.stringify(one)}: void 0`).join(", ")} }`;

  const repeated = [...known].filter(([key]) => isExact || key === "target");
  const properties = repeated.map(([key, value]) => `${key}: ${repeatable(value)}`);
  if (isSpan) properties.push('kind: "span"');
  properties.push(`fields: ${isExact ? empty : '"any"'}`);
  const options = `{ ${properties.join(", ")} }`;
  const isConstant = repeated.every(([, value]) => value.type !== "Identifier");
  return { options: isConstant ? editor.hoist(options) : options, emptyFields: isExact ? empty : "void 0" };
}

/** Core asks about a lazy call without its names, so that one has none here either. */
function fieldNames(fields: Node | undefined): string[] | undefined {
  const node = fields && unwrap(fields);
  if (!node || isAbsent(node) || isFunction(node)) return [];
  const properties = node.type === "ObjectExpression" ? propertiesOf(node) : undefined;
  return properties && [...properties.keys()];
}

/** The source of an expression that can be evaluated twice to no effect. */
function repeatable(node: Node): string | undefined {
  if (node.type === "Identifier") return node.name;
  return node.type === "NullLiteral" ? "null" : JSON.stringify(stringValue(node));
}
