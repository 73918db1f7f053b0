import type { Event, Fields, Location, Metadata, Span } from "@trace/core";

/** An event with another message and other values, in the order of its `metadata.fields`. */
export class ChangedEvent implements Event {
  readonly metadata: Metadata;
  readonly message: string;
  readonly values: readonly unknown[];
  readonly parent: Span | undefined;
  readonly explicitParent: boolean;
  readonly time: number;
  readonly location: Location | undefined;
  readonly identifiedBy: readonly string[] | undefined;
  #fields: Fields | undefined;

  constructor(original: Event, message: string, values: readonly unknown[]) {
    this.metadata = original.metadata;
    this.message = message;
    this.values = values;
    this.parent = original.parent;
    this.explicitParent = original.explicitParent;
    this.time = original.time;
    this.location = original.location;
    this.identifiedBy = original.identifiedBy;
  }

  get fields(): Fields {
    const { metadata, values } = this;
    this.#fields ??= Object.fromEntries<unknown>(
      metadata.fields.flatMap((name, index) => (values[index] === undefined ? [] : [[name, values[index]]])),
    );
    return this.#fields;
  }
}
