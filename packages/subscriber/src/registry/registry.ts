/*
 * How a registry decides which layers receive a call.
 *
 *   registry().with("debug").with(a).with(layer([b, c]).withFilter("warn"))
 *
 *   root branch ─┬─ leaf "debug"                  a global filter: its "no" holds for every layer
 *                ├─ leaf a
 *                └─ branch "warn" ─┬─ leaf b      a per-layer filter: its "no" holds only for b and c
 *                                  └─ leaf c
 *
 * Each stage is computed from the one before it, and changes more often:
 *
 *   parts      What `with` was given: layers, filters, and wrappers around them.
 *   tree       The parts with the wrappers taken off, as drawn above. It is built again after a reload.
 *   route      For one callsite: the branches that may want it, and the filters to ask on each call.
 *   selection  For one call: the branches that do want it. Core passes it from `enabled` to `onEvent` or
 *              `onNewSpan`, so calls share no state. A span keeps its selection for its later hooks.
 *
 * The pipeline holds all of these and calls the layers. The `ctx` that it passes is the view of the layer's
 * branch, which shows only the spans whose selection includes that branch.
 *
 * This file adds redaction, and makes a pipeline into a `Subscriber`.
 */
import {
  type Dispatch,
  type Event,
  type Fields,
  type Interest,
  type LevelFilter,
  type Metadata,
  type Needs,
  reportError,
  type Span,
  type Subscriber,
  setGlobalDefault,
  setValueReader,
} from "@trace/core";
import { ANY, checkOptions, FUNCTION, type Rules } from "@trace/core/options";
import type { Censor, Redaction } from "../redact/options.ts";
import { Redactor } from "../redact/redactor.ts";
import { VALUE_READER } from "../value/text.ts";
import { type LayerLike, type Part, toParts } from "./parts.ts";
import { Pipeline } from "./pipeline.ts";
import type { Selection } from "./selection.ts";

/**
 * The options of {@link registry}.
 *
 * @typeParam Replacement - The type of `redact.censor`. `registry` itself takes a string or a function.
 */
export interface RegistryOptions<Replacement extends string | Censor = string> {
  /** Secrets to hide before any layer or filter sees them: a list of keys and paths, or a {@link Redaction}. */
  readonly redact?: Redaction<Replacement> | readonly string[] | undefined;
  /** Called with errors from layers, filters and writers. By default they go to stderr, at most ten in ten seconds. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** A subscriber made of layers. */
export interface Registry extends Subscriber {
  /** A new registry with one more layer, a filter for all layers, or a list of these. Skips `undefined` and `false`. */
  with(addition: LayerLike): Registry;
  /** Makes it the global default. */
  init(): void;
}

const RULES: Rules<RegistryOptions> = { redact: ANY, onError: FUNCTION };

const HINTS = {
  level: 'add a filter, as in registry().with("debug")',
  filter: "add it with registry().with(filter)",
};

interface Settings {
  readonly redactor: Redactor | undefined;
  readonly onError: Subscriber["onError"];
}

/**
 * Makes a subscriber with no layers. Add them with {@link Registry.with}, and then call {@link Registry.init}.
 *
 * @example
 * registry().with(EnvFilter.fromEnv()).with(fmtLayer()).init();
 */
export function registry(options: RegistryOptions<string | Censor> = {}): Registry {
  checkOptions("registry", options, RULES, { unknown: "warn", hints: HINTS });
  const { redact, onError } = options;
  setValueReader(VALUE_READER);
  return new LayerRegistry([], { redactor: redact ? new Redactor(redact) : undefined, onError });
}

class LayerRegistry implements Registry {
  readonly mapValues: Subscriber["mapValues"];
  readonly onError: Subscriber["onError"];
  readonly #settings: Settings;
  /** The redactor, if it searches messages. */
  readonly #messages: Redactor | undefined;
  readonly #parts: readonly Part[];
  readonly #pipeline: Pipeline;

  constructor(parts: readonly Part[], settings: Settings, previous?: Pipeline) {
    const { redactor } = settings;
    this.#settings = settings;
    this.#messages = redactor?.searchesText ? redactor : undefined;
    this.mapValues = redactor && ((names, values, source) => redactor.values(names, values, source));
    this.onError = settings.onError;
    this.#parts = parts;
    this.#pipeline = new Pipeline(parts, (error) => reportError(error, this));
    this.#pipeline.onLayer(this, previous);
  }

  with(addition: LayerLike): Registry {
    return new LayerRegistry([...this.#parts, ...toParts(addition)], this.#settings, this.#pipeline);
  }

  init(): void {
    setGlobalDefault(this);
  }

  get needs(): Needs {
    return this.#pipeline.needs;
  }

  get spanLevel(): Subscriber["spanLevel"] {
    return this.#pipeline.spanLevel;
  }

  onRegisterDispatch(dispatch: Dispatch): void {
    this.#pipeline.onRegisterDispatch(dispatch);
  }

  maxLevelHint(target: string): LevelFilter {
    return this.#pipeline.maxLevelHint(target);
  }

  registerCallsite(metadata: Metadata): Interest {
    return this.#pipeline.route(metadata).interest;
  }

  enabled(metadata: Metadata, parent: Span | undefined): Selection | false {
    return this.#pipeline.select(metadata, parent);
  }

  onEvent(event: Event, verdict?: Selection): void {
    const clean = this.#messages === undefined ? event : this.#messages.event(event);
    this.#pipeline.onEvent(clean, verdict ?? this.#pipeline.route(event.metadata).widest);
  }

  onNewSpan(span: Span, verdict?: Selection): void {
    this.#pipeline.onNewSpan(span, verdict ?? this.#pipeline.route(span.metadata).widest);
  }

  onRecord(span: Span, fields: Fields): void {
    this.#pipeline.onRecord(span, fields);
  }

  onFollowsFrom(span: Span, follows: Span): void {
    this.#pipeline.onFollowsFrom(span, follows);
  }

  onEnter(span: Span, resumed: boolean): void {
    this.#pipeline.onEnter(span, resumed);
  }

  onExit(span: Span, resumed: boolean): void {
    this.#pipeline.onExit(span, resumed);
  }

  onClose(span: Span): void {
    this.#pipeline.onClose(span);
  }

  flush(): Promise<void> {
    return this.#pipeline.flush();
  }
}
