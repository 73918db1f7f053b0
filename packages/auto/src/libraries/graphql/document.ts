// What may be logged of a document: names, and never a value. They come from the client, so each has a limit.
import { truncate } from "@trace/core/text";

/** The part of graphql's syntax tree that is read. */
export interface Node {
  readonly kind: string;
  readonly name?: { readonly value: string };
  readonly variable?: Node;
  readonly operation?: string;
  readonly definitions?: readonly Node[];
  readonly selectionSet?: { readonly selections: readonly Node[] };
}

/** Which operation of which document to run. */
export interface Request {
  readonly document?: Node | undefined;
  readonly operationName?: unknown;
}

export interface Identity {
  readonly operationType?: string | undefined;
  readonly operationName?: string | undefined;
  /** What an operation with no name asks for. */
  readonly rootFields?: string | undefined;
}

const MAX_LENGTH = 100;

export function bounded(name: string): string {
  return truncate(name, MAX_LENGTH);
}

/** The name is the document's. `operationName` may be any text, and only chooses among its operations. */
export function identify({ document, operationName }: Request): Identity {
  const operations = document?.definitions?.filter(({ kind }) => kind === "OperationDefinition") ?? [];
  const chosen = operations.filter(({ name }) => (operationName ?? name?.value) === name?.value);
  if (chosen.length !== 1) return {};
  const { operation: operationType, name, selectionSet } = chosen[0] as Node;
  if (name) return { operationType, operationName: bounded(name.value) };
  const names = new Set(selectionSet?.selections.flatMap((field) => field.name?.value ?? []));
  return { operationType, rootFields: bounded([...names].join(",")) };
}
