import { type Callee, callerOf } from "../callsite/location.ts";
import { type CallsiteNode, callsite, childOf, followFields, levelNode } from "../callsite/tree.ts";
import { storage } from "../context.ts";
import type { Fields } from "../contract/fields.ts";
import { type Level, LevelFilter } from "../contract/level.ts";
import { EVENT_NAME, type Kind, type Metadata } from "../contract/metadata.ts";
import type { Span } from "../contract/span.ts";
import { defaults } from "../defaults/state.ts";
import type { Dispatch } from "../dispatch/dispatch.ts";
import { beginCall, checkNesting } from "../dispatch/nesting.ts";
import { report } from "../dispatch/report.ts";
import { LoggedEvent } from "../event.ts";
import { copyFields, NO_FIELDS, readValues, resolveFields } from "../field/fields.ts";
import { shared } from "../shared.ts";
import { LiveSpan } from "../span/live-span.ts";
import { ownString } from "../text/own-string.ts";
import { parentOf } from "./arguments.ts";
import type { EventOptions } from "./options.ts";

const LEVELS = 5;

/** Checks whether one target's calls are enabled, and hands them to the subscriber. This is the hot path. */
export class Emitter {
  declare readonly target: string;
  /** A dispatch that is used in place of the defaults. */
  declare readonly dispatch: Dispatch | undefined;
  /** This target's nodes in the callsite tree: one for each level of events, then one for each level of spans. */
  readonly #levelNodes: (CallsiteNode | undefined)[] = [];
  #generation = -1;
  #maxLevel: LevelFilter = LevelFilter.OFF;
  /** The emitter for the last `target` option. */
  #other: Emitter | undefined;

  constructor(target: string, dispatch: Dispatch | undefined) {
    this.target = ownString(target);
    this.dispatch = dispatch;
  }

  /** The first and cheapest check: whether the target's cached maximum level allows `level`. */
  allowsLevel(level: Level): boolean {
    if (this.#generation !== shared.generation) this.#refresh();
    return level <= this.#maxLevel;
  }

  /** The emitter for a call's `target` option. */
  for(target: string | undefined): Emitter {
    if (target === undefined || target === this.target) return this;
    if (this.#other?.target !== target) this.#other = new Emitter(target, this.dispatch);
    return this.#other;
  }

  /** Whether a call would be enabled. It emits nothing. */
  isEnabled(kind: Kind, level: Level, name: string, fields: Fields, options: EventOptions): boolean {
    const frame = storage.getStore();
    const dispatch = this.dispatch ?? frame?.dispatch ?? defaults.global;
    if (dispatch === undefined || !this.allowsLevel(level)) return false;
    beginCall();
    try {
      checkNesting();
      return Boolean(
        dispatch.enabled(this.#callsite(kind, level, name, fields), parentOf(options, frame?.span)),
      );
    } catch (error) {
      report(dispatch.subscriber, error);
      return false;
    } finally {
      shared.depth--;
    }
  }

  /**
   * Emits an event, or opens a span and returns it if it is enabled. `text` is the event's message or the span's
   * name. The arguments are positional because an options object would be allocated on each call.
   */
  emit(
    kind: Kind,
    level: Level,
    text: string,
    input: unknown,
    inherited: Fields | undefined,
    options: EventOptions,
    callee: Callee,
  ): Span | undefined {
    if (!this.allowsLevel(level)) return undefined;
    const name = options.name ?? (kind === "span" ? text : EVENT_NAME);
    if (typeof input === "function" && !this.isEnabled(kind, level, name, inherited ?? NO_FIELDS, options)) {
      return undefined;
    }
    const frame = storage.getStore();
    const dispatch = this.dispatch ?? frame?.dispatch ?? defaults.global;
    if (dispatch === undefined) return undefined;
    const { subscriber } = dispatch;
    let span: Span | undefined;
    beginCall();
    try {
      checkNesting();
      let fields = resolveFields(input);
      let first = inherited;
      let metadata = this.#cached(kind, level, name, fields, first);
      if (metadata === undefined) {
        // A new callsite, or a call that repeats one of its child tracer's field names. Merging removes the
        // duplicate.
        fields = copyFields(fields, first && copyFields(first));
        first = undefined;
        metadata = this.#callsite(kind, level, name, fields);
      }

      const parent = parentOf(options, frame?.span);
      const answer = dispatch.enabled(metadata, parent);
      if (!answer) return undefined;

      const verdict = answer === true ? undefined : answer;
      const explicitParent = options.parent !== undefined;
      const findsLocation = options.location === undefined && dispatch.needs.location;
      const location = findsLocation ? callerOf(callee) : (options.location ?? undefined);
      let values: readonly unknown[] = readValues(first, fields, metadata.fields);
      if (subscriber.mapValues !== undefined)
        values = subscriber.mapValues(metadata.fields, values, metadata);
      if (kind === "event") {
        const { identifiedBy } = options;
        const event = new LoggedEvent(metadata, text, values, parent, explicitParent, location, identifiedBy);
        if (subscriber.eventEnabled?.(event) !== false) subscriber.onEvent?.(event, verdict);
      } else {
        const scope = frame?.dispatch;
        span = new LiveSpan({ dispatch, scope, metadata, values, parent, explicitParent, location });
        subscriber.onNewSpan?.(span, verdict);
      }
    } catch (error) {
      report(subscriber, error);
    } finally {
      shared.depth--;
    }
    return span;
  }

  #refresh(): void {
    const { generation } = shared;
    // With `withDefault` in use, the subscriber differs from call to call. Allow every level here, and leave the
    // check to `Dispatch.enabled`.
    this.#maxLevel =
      shared.scoped && this.dispatch === undefined
        ? LevelFilter.TRACE
        : ((this.dispatch ?? defaults.global)?.maxLevel(this.target) ?? LevelFilter.OFF);
    // Set last, so that after a stack overflow above, the old level still counts as stale.
    this.#generation = generation;
  }

  #cached(kind: Kind, level: Level, name: string, fields: Fields, first?: Fields): Metadata | undefined {
    const index = (kind === "event" ? 0 : LEVELS) + level - 1;
    this.#levelNodes[index] ??= levelNode(this.target, kind, level);
    try {
      const named = childOf(this.#levelNodes[index], name);
      return followFields(first === undefined ? named : followFields(named, first), fields)?.metadata;
    } catch {
      return undefined; // A proxy threw while listing its keys. `copyFields` logs that.
    }
  }

  #callsite(kind: Kind, level: Level, name: string, fields: Fields): Metadata {
    return (
      this.#cached(kind, level, name, fields) ?? callsite(this.target, kind, level, name, Object.keys(fields))
    );
  }
}
