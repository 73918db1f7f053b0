import {
  type Interest,
  type LevelFilter,
  type Metadata,
  rebuildInterestCache,
  reportError,
  type Span,
} from "@trace/core";
import { type Filter, type FilterLike, interestOf } from "./filter/filter.ts";
import { toFilter } from "./filter/to-filter.ts";
import type { FilterContext } from "./layer/context.ts";
import { consumes, type Layer } from "./layer/layer.ts";
import { type Layered, Stack } from "./layer/layered.ts";
import { type LayerLike, PARTS, toParts } from "./registry/parts.ts";

/** A filter that can be replaced while the program runs. */
export interface ReloadableFilter extends Filter {
  /** The filter that is in use now. */
  readonly current: Filter;
  /** Switches to `next` at once, in open spans too. If `next` is invalid, it throws and changes nothing. */
  reload(next: FilterLike): void;
}

/** A layer that can be replaced while the program runs. */
export interface ReloadableLayer extends Layered {
  /** Flushes the present layer and puts `next` in its place. `undefined` leaves the place empty. */
  reload(next: LayerLike): void;
}

type Consumer = {
  [Hook in keyof Layer]-?: Hook extends `on${string}` ? Required<Pick<Layer, Hook>> : never;
}[keyof Layer];

/**
 * Makes a filter or a layer replaceable. Pass `undefined` to keep a place for a layer that comes later.
 *
 * @example
 * const filter = reloadable("info");
 * registry().with(filter).with(fmtLayer()).init();
 * filter.reload("info,db=debug");
 */
export function reloadable(
  layer: Layered | Consumer | readonly LayerLike[] | undefined | false,
): ReloadableLayer;
export function reloadable(filter: FilterLike): ReloadableFilter;
export function reloadable(layer: LayerLike): ReloadableLayer;
export function reloadable(initial: LayerLike): ReloadableFilter | ReloadableLayer {
  const [only] = toParts(initial);
  const isFilter = !Array.isArray(initial) && only !== undefined && !isLayer(only as Layer);
  return isFilter ? new FilterSlot(only as Filter) : new LayerSlot(toParts(initial));
}

function isLayer(part: Layer): boolean {
  return consumes(part) || part.onLayer !== undefined || part.onRegisterDispatch !== undefined;
}

class LayerSlot extends Stack implements ReloadableLayer {
  reload(next: LayerLike): void {
    const parts = toParts(next);
    // The replaced layer's flush stays in the stack, so that a later `flush()` waits for it too.
    const retiring = this.flush();
    this[PARTS] = { parts: [...parts, { flush: () => retiring }] };
    rebuildInterestCache();
  }
}

class FilterSlot implements ReloadableFilter {
  #current: Filter;

  constructor(initial: Filter) {
    this.#current = initial;
  }

  get current(): Filter {
    return this.#current;
  }

  reload(next: FilterLike): void {
    const filter = toFilter(next);
    (async () => this.#current.flush?.())().catch(reportError);
    this.#current = filter;
    rebuildInterestCache();
  }

  get needs(): Filter["needs"] {
    return this.#current.needs;
  }

  get readsSpans(): boolean | undefined {
    return this.#current.readsSpans;
  }

  get spanLevel(): Filter["spanLevel"] {
    return this.#current.spanLevel?.bind(this.#current);
  }

  get eventEnabled(): Filter["eventEnabled"] {
    return this.#current.eventEnabled?.bind(this.#current);
  }

  get spanEnabled(): Filter["spanEnabled"] {
    return this.#current.spanEnabled?.bind(this.#current);
  }

  maxLevelHint(target: string): LevelFilter | undefined {
    return this.#current.maxLevelHint?.(target);
  }

  registerCallsite(metadata: Metadata): Interest {
    return interestOf(this.#current, metadata);
  }

  enabled(metadata: Metadata, ctx: FilterContext, parent: Span | undefined): boolean {
    return this.#current.enabled === undefined || this.#current.enabled(metadata, ctx, parent);
  }

  flush(): void | Promise<void> {
    return this.#current.flush?.();
  }

  toString(): string {
    return String(this.#current);
  }
}
