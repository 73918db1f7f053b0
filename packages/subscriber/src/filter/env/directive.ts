import { type LevelFilter, levelName, type Metadata, type Span } from "@trace/core";
import { selectsTarget } from "../target-pattern.ts";
import type { ValueMatch } from "./value-match.ts";

export interface FieldMatch {
  readonly name: string;
  readonly value: ValueMatch | undefined;
}

/** `target[span{field=value}]=level`. The default directive has an empty target and nothing else. */
export interface Directive {
  readonly target: string;
  readonly span: string | undefined;
  readonly fields: readonly FieldMatch[];
  readonly level: LevelFilter;
}

/** Whether it can enable what happens inside a span. */
export function isScoped(directive: Directive): boolean {
  return directive.span !== undefined || directive.fields.length > 0;
}

/** Whether it can decide a callsite without looking at any span or value. */
export function isStatic(directive: Directive): boolean {
  return directive.span === undefined && directive.fields.every(({ value }) => value === undefined);
}

/** Whether it names this callsite's target and span. */
export function names(directive: Directive, metadata: Metadata): boolean {
  return (
    (directive.span ?? metadata.name) === metadata.name && selectsTarget(directive.target, metadata.target)
  );
}

/** Whether it names this callsite, and the callsite declares its fields. */
export function selects(directive: Directive, metadata: Metadata): boolean {
  return names(directive, metadata) && directive.fields.every(({ name }) => metadata.fields.includes(name));
}

/** Whether the fields of a span that it names fit as they are now. They need not have been declared. */
export function fits(directive: Directive, { fields, metadata }: Span): boolean {
  return directive.fields.every(({ name, value }) =>
    Object.hasOwn(fields, name)
      ? (value?.test(fields[name]) ?? true)
      : !value && metadata.fields.includes(name),
  );
}

/** Its text without the level. Of two directives with the same selector, the later replaces the earlier. */
export function selector(directive: Directive): string {
  if (!isScoped(directive)) return directive.target;
  const fields = directive.fields.map(({ name, value }) => (value ? `${name}=${value.source}` : name));
  return `${directive.target}[${directive.span ?? ""}${fields.length > 0 ? `{${fields.join(",")}}` : ""}]`;
}

export function printDirective(directive: Directive): string {
  const left = selector(directive);
  return (left && `${left}=`) + levelName(directive.level);
}
