// Subscriber and Dispatch share a file because each refers to the other.

import type { Event } from "../contract/event.ts";
import type { Fields } from "../contract/fields.ts";
import { Interest } from "../contract/interest.ts";
import { Level, LevelFilter } from "../contract/level.ts";
import type { Metadata } from "../contract/metadata.ts";
import type { Enterable, Span } from "../contract/span.ts";
import { Extension } from "../extension.ts";
import { shared } from "../shared.ts";
import { beginCall, checkNesting } from "./nesting.ts";
import { report } from "./report.ts";

/** Costly features that are on only while a subscriber or layer asks for them. */
export interface Needs {
  /** Capture the source location of each enabled call. */
  readonly location?: boolean | undefined;
  /** Also call `onEnter` and `onExit` each time a span's work resumes, as after an `await`. Node only. */
  readonly resumptions?: boolean | undefined;
}

/**
 * Receives a program's events and spans. Applications build one from layers, with `registry()` of
 * `@trace/subscriber`. Every member is optional. If one throws, the error goes to {@link Subscriber.onError} and
 * the program carries on.
 *
 * `enabled` may return an object in place of `true`. That object, the verdict, is passed to `onEvent` or
 * `onNewSpan` for the same call, so the subscriber does not have to decide twice.
 */
export interface Subscriber<Verdict extends object = object> {
  /** The costly features that it uses. This is read again after `rebuildInterestCache()`. */
  readonly needs?: Needs | undefined;
  /**
   * False if the events that it is given are not logged, as when it only watches or counts. Then `isLogging()` is
   * false. A wrapper passes on the answer of the subscriber that it wraps.
   * @default whether it has `onEvent`
   */
  readonly logsEvents?: boolean | undefined;
  /**
   * The level that span directives, such as `[request{user=42}]=debug`, give to what happens inside a span. It is
   * absent while there are none, and is read again after `rebuildInterestCache()`. It lets a
   * logger that has a level of its own follow those directives.
   */
  readonly spanLevel?: ((span: Span) => LevelFilter) | undefined;
  /** Called once, when it is first put to use. */
  onRegisterDispatch?(dispatch: Dispatch): void;
  /** The first check on a call: the most verbose level that could be enabled for a target. The answer is cached. */
  maxLevelHint?(target: string): LevelFilter | undefined;
  /**
   * The second check: whether it wants calls from this callsite. The answer is cached. Without one, `enabled` is
   * asked on each call.
   */
  registerCallsite?(metadata: Metadata): Interest | undefined;
  /** The third check, made on each call from a callsite whose {@link Interest} is `SOMETIMES`. */
  enabled?(metadata: Metadata, parent: Span | undefined): boolean | Verdict;
  /**
   * Replaces field values before an event, span or record is made from them, as redaction does. It cannot change
   * the names. `source` is the callsite of an event or a new span, or `"message"` for values that a bridge is
   * about to format into a message.
   */
  mapValues?(
    names: readonly string[],
    values: readonly unknown[],
    source?: Metadata | "message",
  ): readonly unknown[];
  /** The last check on an event. It is the only one that sees the values. */
  eventEnabled?(event: Event): boolean;
  onEvent?(event: Event, verdict?: Verdict): void;
  onNewSpan?(span: Span, verdict?: Verdict): void;
  /** `fields` holds what was just recorded. `span.fields` already includes it. */
  onRecord?(span: Span, fields: Fields): void;
  onFollowsFrom?(span: Span, follows: Span): void;
  /**
   * `resumed` is true when work resumes, as after an `await`, and false for a call of `run` or of a bound
   * function.
   */
  onEnter?(span: Span, resumed: boolean): void;
  onExit?(span: Span, resumed: boolean): void;
  onClose?(span: Span): void;
  /** Writes out anything that is buffered. */
  flush?(): void | Promise<void>;
  /** Called with errors that happen inside tracing. Without it they go to stderr, at most ten in ten seconds. */
  onError?(error: unknown): void;
}

const BRAND = Symbol.for("@trace/dispatch");

interface CachedInterest {
  readonly generation: number;
  readonly interest: Interest;
}

/** A {@link Subscriber} that is in use, with a cache of its answers. */
export class Dispatch {
  /** The subscriber that receives the events and spans. */
  declare readonly subscriber: Subscriber;
  readonly #interests = new Extension<CachedInterest>();
  #needs: Needs = {};
  #needsGeneration = -1;
  #spanLevel: Subscriber["spanLevel"];
  #spanLevelGeneration = -1;

  constructor(subscriber: Subscriber) {
    if (typeof subscriber !== "object" || subscriber === null || "withFilter" in subscriber) {
      throw new TypeError("expected a subscriber; make one from layers with registry().with(layer)");
    }
    this.subscriber = subscriber;
    subscriber.onRegisterDispatch?.(this);
  }

  /** The dispatch for a subscriber. It is made on first use, and is the same each time. */
  static of(source: Subscriber | Dispatch): Dispatch {
    if ((source as Partial<Dispatch> | undefined)?.[BRAND]) return source as Dispatch;
    const dispatch =
      (shared.dispatches.get(source) as Dispatch | undefined) ?? new Dispatch(source as Subscriber);
    shared.dispatches.set(source, dispatch);
    return dispatch;
  }

  /** @internal */
  get [BRAND](): true {
    return true;
  }

  /** What the subscriber needs at present. */
  get needs(): Needs {
    const { generation } = shared;
    if (this.#needsGeneration !== generation) {
      const { location = false, resumptions = false } = this.subscriber.needs ?? {};
      this.#needs = { location, resumptions };
      this.#needsGeneration = generation;
    }
    return this.#needs;
  }

  /** The most verbose level that the subscriber might enable for `target`. */
  maxLevel(target: string): LevelFilter {
    beginCall();
    try {
      checkNesting();
      return this.subscriber.maxLevelHint?.(target) ?? LevelFilter.TRACE;
    } catch (error) {
      report(this.subscriber, error);
      return LevelFilter.TRACE;
    } finally {
      shared.depth--;
    }
  }

  /** Asks whether the subscriber wants a call. Returns false, true, or the verdict from the subscriber's `enabled`. */
  enabled(metadata: Metadata, parent: Span | undefined): boolean | object {
    const cached = this.#interests.get(metadata);
    const interest = cached?.generation === shared.generation ? cached.interest : this.#register(metadata);
    if (interest !== Interest.NEVER && shared.gate?.(metadata.level, parent) === false) return false;
    if (interest !== Interest.SOMETIMES) return interest === Interest.ALWAYS;
    return this.subscriber.enabled?.(metadata, parent) ?? true;
  }

  /** The subscriber's {@link Subscriber.spanLevel} at present. A gate may record a span's fields before it answers. */
  get spanLevel(): Subscriber["spanLevel"] {
    const { generation } = shared;
    if (this.#spanLevelGeneration !== generation) {
      this.#spanLevel = behindGate(this.subscriber.spanLevel);
      this.#spanLevelGeneration = generation;
    }
    return this.#spanLevel;
  }

  /** Calls `onEnter` on the subscriber of `span`, without making it the current span. Use it to replay a trace. */
  enter(span: Span, resumed = false): void {
    if (span.enabled) (span as Enterable).notifyEnter(resumed);
  }

  /** The counterpart of {@link Dispatch.enter}. */
  exit(span: Span, resumed = false): void {
    if (span.enabled) (span as Enterable).notifyExit(resumed);
  }

  /** Resolves when the subscriber has written everything out. A failure is reported, not thrown. */
  async flush(): Promise<void> {
    try {
      await this.subscriber.flush?.();
    } catch (error) {
      report(this.subscriber, error);
    }
  }

  #register(metadata: Metadata): Interest {
    const { generation } = shared;
    const interest =
      metadata.level > this.maxLevel(metadata.target)
        ? Interest.NEVER
        : (this.subscriber.registerCallsite?.(metadata) ?? Interest.SOMETIMES);
    this.#interests.set(metadata, { generation, interest });
    return interest;
  }
}

function behindGate(spanLevel: Subscriber["spanLevel"]): Subscriber["spanLevel"] {
  if (spanLevel === undefined) return undefined;
  return (span) => {
    shared.gate?.(Level.ERROR, span);
    return spanLevel(span);
  };
}
