import { callsite } from "./callsite/tree.ts";
import { clock } from "./clock.ts";
import type { Event } from "./contract/event.ts";
import type { Fields } from "./contract/fields.ts";
import { type LevelLike, parseLevel } from "./contract/level.ts";
import type { Location } from "./contract/location.ts";
import { EVENT_NAME, type Metadata } from "./contract/metadata.ts";
import type { Span } from "./contract/span.ts";
import { copyFields, NO_FIELDS, zipFields } from "./field/fields.ts";

export class LoggedEvent implements Event {
  // With `declare`, the constructor does not first set each property to undefined. This is a hot path.
  declare readonly metadata: Metadata;
  declare readonly message: string;
  declare readonly values: readonly unknown[];
  declare readonly parent: Span | undefined;
  declare readonly explicitParent: boolean;
  declare readonly time: number;
  declare readonly location: Location | undefined;
  declare readonly identifiedBy: readonly string[] | undefined;
  #fields: Fields | undefined;

  constructor(
    metadata: Metadata,
    message: string,
    values: readonly unknown[],
    parent: Span | undefined,
    explicitParent: boolean,
    location: Location | undefined,
    identifiedBy?: readonly string[],
  ) {
    this.metadata = metadata;
    this.message = message;
    this.values = values;
    this.parent = parent;
    this.explicitParent = explicitParent;
    this.time = clock.now();
    this.location = location;
    this.identifiedBy = identifiedBy;
  }

  get fields(): Fields {
    this.#fields ??= zipFields(this.metadata.fields, this.values);
    return this.#fields;
  }
}

/** The argument of {@link createEvent}. */
export interface EventInit {
  readonly target: string;
  readonly level: LevelLike;
  readonly message: string;
  /** @default "event" */
  readonly name?: string | undefined;
  readonly fields?: Fields | undefined;
  readonly parent?: Span | undefined;
  readonly location?: Location | undefined;
}

/** Makes an event without dispatching it, for a layer to hand to a format or to a layer that it wraps. */
export function createEvent(init: EventInit): Event {
  const fields = copyFields(init.fields ?? NO_FIELDS);
  const level = parseLevel(init.level);
  const metadata = callsite(init.target, "event", level, init.name ?? EVENT_NAME, Object.keys(fields));
  return new LoggedEvent(metadata, init.message, Object.values(fields), init.parent, true, init.location);
}
