import { type Subscriber, wrapGlobalDefault } from "@trace/core";
import type { Censor, Redaction } from "./options.ts";
import { Redactor } from "./redactor.ts";

/**
 * Redacts for the global subscriber, and each later one, unless it has a `redact` of its own. This holds until the
 * returned function is called. It lets a preload keep secrets out however the program goes on to set logging up.
 *
 * @example
 * redactByDefault({ keys: ["password"], patterns: "secrets" });
 * init({ filter: "debug" }); // Redacts.
 * init({ redact: [] }); // Does not.
 */
export function redactByDefault(redact: Redaction<string | Censor> | readonly string[]): () => void {
  const redactor = new Redactor(redact);
  return wrapGlobalDefault((inner) => (inner.mapValues ? inner : redacting(inner, redactor)));
}

/** Every member of a subscriber, so that none is left out. The inner one has been told of its dispatch already. */
type Forwarded = { [Name in Exclude<keyof Subscriber, "onRegisterDispatch">]: Subscriber[Name] };

function redacting(inner: Subscriber, redactor: Redactor): Subscriber {
  const outer: Forwarded = {
    mapValues: (names, values, source) => redactor.values(names, values, source),
    onEvent: inner.onEvent && ((event, verdict) => inner.onEvent?.(redactor.event(event), verdict)),
    get needs(): Subscriber["needs"] {
      return inner.needs;
    },
    get spanLevel(): Subscriber["spanLevel"] {
      return inner.spanLevel;
    },
    logsEvents: inner.logsEvents,
    maxLevelHint: inner.maxLevelHint?.bind(inner),
    registerCallsite: inner.registerCallsite?.bind(inner),
    enabled: inner.enabled?.bind(inner),
    eventEnabled: inner.eventEnabled?.bind(inner),
    onNewSpan: inner.onNewSpan?.bind(inner),
    onRecord: inner.onRecord?.bind(inner),
    onFollowsFrom: inner.onFollowsFrom?.bind(inner),
    onEnter: inner.onEnter?.bind(inner),
    onExit: inner.onExit?.bind(inner),
    onClose: inner.onClose?.bind(inner),
    flush: inner.flush?.bind(inner),
    onError: inner.onError?.bind(inner),
  };
  return outer;
}
