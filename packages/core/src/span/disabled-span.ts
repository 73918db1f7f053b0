import { createMetadata, type Metadata } from "../callsite/metadata.ts";
import { type Fields, NO_FIELDS } from "../field/fields.ts";
import { Level } from "../level.ts";
import { DISPOSE, type Span } from "./span.ts";

const METADATA: Metadata = createMetadata("", "span", Level.TRACE, "disabled", []);

/** A span that nobody wanted. It keeps only its parent, which stands in when it is given as a `parent`. */
export class DisabledSpan implements Span {
  readonly id = 0;
  readonly enabled = false;
  readonly metadata: Metadata = METADATA;
  readonly fields: Fields = NO_FIELDS;
  readonly values: undefined;
  readonly parent: Span | undefined;
  readonly explicitParent = false;
  readonly location: undefined;
  readonly ended = false;
  readonly failure: undefined;

  constructor(parent: Span | undefined) {
    this.parent = parent;
  }

  run<T>(fn: (span: Span) => T): T {
    return fn(this);
  }

  bind<F>(fn: F): F {
    return fn;
  }

  record(): void {}
  followsFrom(): void {}
  fail(): void {}
  end(): void {}
  [DISPOSE](): void {}
}
