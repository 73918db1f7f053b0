// An event such as `request failed` leaves it to its span to say which request. A filter can let the event through and
// hide the span, and can do so for one layer and not for another. So the missing fields are added for each layer.
import { clock, createEvent, type Event, type Span } from "@trace/core";

type IsHidden = (span: Span) => boolean;

/** `event`, with those fields of its `identifiedBy` that are in hidden spans. */
export function withIdentity(event: Event, isHidden: IsHidden): Event {
  if (!anyHidden(event.parent, isHidden)) return event;
  const hidden = (event.identifiedBy ?? []).flatMap((name) => {
    const owner = ownerOf(name, event.parent);
    return owner && isHidden(owner) ? [[name, owner.fields[name]] as const] : [];
  });
  if (hidden.length === 0) return event;
  const { target, level, name } = event.metadata;
  const { message, parent, location } = event;
  const fields = { ...Object.fromEntries(hidden), ...event.fields };
  return clock.at({ wall: event.time, monotonic: clock.monotonic() }, () =>
    createEvent({ target, level, name, message, fields, parent, location }),
  );
}

function anyHidden(innermost: Span | undefined, isHidden: IsHidden): boolean {
  for (let span = innermost; span !== undefined; span = span.parent) if (isHidden(span)) return true;
  return false;
}

/** The nearest span that has the field. */
function ownerOf(name: string, innermost: Span | undefined): Span | undefined {
  let span = innermost;
  while (span !== undefined && !Object.hasOwn(span.fields, name)) span = span.parent;
  return span;
}
