import {
  cacheGeneration,
  type Event,
  Extension,
  Interest,
  LevelFilter,
  type Metadata,
  type Span,
} from "@trace/core";
import type { FilterContext } from "../layer/context.ts";
import {
  allowsValues,
  type Filter,
  type FilterLike,
  interestOf,
  readsValues,
  spanLevelOf,
} from "./filter.ts";
import { toFilter } from "./to-filter.ts";

/**
 * One argument of `and`, `or` or `not`. It caches its own interest, so it is not asked on each call just because
 * another operand is.
 */
class Operand {
  readonly filter: Filter;
  readonly #cache = new Extension<{ readonly generation: number; readonly interest: Interest }>();

  constructor(filter: FilterLike) {
    this.filter = toFilter(filter);
  }

  interest(metadata: Metadata): Interest {
    const cached = this.#cache.get(metadata);
    const generation = cacheGeneration();
    if (cached?.generation === generation) return cached.interest;
    return this.#cache.set(metadata, { generation, interest: interestOf(this.filter, metadata) }).interest;
  }

  enabled(metadata: Metadata, ctx: FilterContext, parent: Span | undefined): boolean {
    const interest = this.interest(metadata);
    if (interest !== Interest.SOMETIMES) return interest === Interest.ALWAYS;
    return this.filter.enabled === undefined || Boolean(this.filter.enabled(metadata, ctx, parent));
  }

  /** Whether both `enabled` and the check on values allow it. */
  allows(subject: Event | Span, ctx: FilterContext): boolean {
    return this.enabled(subject.metadata, ctx, subject.parent) && allowsValues(this.filter, subject, ctx);
  }
}

type ValueCheck = (subject: Event | Span, ctx: FilterContext) => boolean;

/**
 * Adds the members that all combinations share to `rules`. They are getters because a reload can change an
 * operand.
 */
function combine(operands: readonly Operand[], rules: Filter, byValue: ValueCheck): Filter {
  const ifAnyHas = (hook: keyof Filter): PropertyDescriptor => ({
    get: () => (operands.some(({ filter }) => filter[hook]) ? byValue : undefined),
  });
  const flush = async (): Promise<void> => {
    await Promise.all(operands.map(({ filter }) => filter.flush?.()));
  };
  return Object.defineProperties(
    { ...rules, flush },
    {
      needs: { get: () => ({ location: operands.some(({ filter }) => filter.needs?.location) }) },
      readsSpans: { get: () => operands.some(({ filter }) => filter.readsSpans) },
      eventEnabled: ifAnyHas("eventEnabled"),
      spanEnabled: ifAnyHas("spanEnabled"),
    },
  );
}

/** For `and` and `or`. What `not` allows in a span is not because of that span. */
function withSpanLevel(operands: readonly Operand[], combined: Filter): Filter {
  const get = (): Filter["spanLevel"] => spanLevelOf(operands.map(({ filter }) => filter));
  return Object.defineProperty(combined, "spanLevel", { get });
}

function hints(operands: readonly Operand[], target: string): LevelFilter[] {
  return operands.map(({ filter }) => filter.maxLevelHint?.(target) ?? LevelFilter.TRACE);
}

/** Allows what every one of the filters allows. They are asked in order, until one refuses. */
export function and(...filters: FilterLike[]): Filter {
  const all = filters.map((filter) => new Operand(filter));
  const combined = combine(
    all,
    {
      maxLevelHint: (target) => Math.min(LevelFilter.TRACE, ...hints(all, target)) as LevelFilter,
      registerCallsite: (metadata) =>
        Math.min(Interest.ALWAYS, ...all.map((one) => one.interest(metadata))) as Interest,
      enabled: (metadata, ctx, parent) => all.every((one) => one.enabled(metadata, ctx, parent)),
    },
    (subject, ctx) => all.every(({ filter }) => allowsValues(filter, subject, ctx)),
  );
  return withSpanLevel(all, combined);
}

/** Allows what any of the filters allows. They are asked in order, until one agrees. */
export function or(...filters: FilterLike[]): Filter {
  const all = filters.map((filter) => new Operand(filter));
  const combined = combine(
    all,
    {
      maxLevelHint: (target) => Math.max(LevelFilter.OFF, ...hints(all, target)) as LevelFilter,
      registerCallsite: (metadata) =>
        Math.max(Interest.NEVER, ...all.map((one) => one.interest(metadata))) as Interest,
      enabled: (metadata, ctx, parent) => all.some((one) => one.enabled(metadata, ctx, parent)),
    },
    // The same operand must allow both the call and its values.
    (subject, ctx) => all.some((one) => one.allows(subject, ctx)),
  );
  return withSpanLevel(all, combined);
}

/** Allows what `filter` refuses, whether by callsite, context or value. */
export function not(filter: FilterLike): Filter {
  const one = new Operand(filter);
  return combine(
    [one],
    {
      // An operand that looks at values may still refuse the call later, so let it through for now.
      registerCallsite: (metadata) =>
        readsValues(one.filter, metadata.kind)
          ? Interest.ALWAYS
          : ((Interest.ALWAYS - one.interest(metadata)) as Interest),
      enabled: (metadata, ctx, parent) => !one.enabled(metadata, ctx, parent),
    },
    (subject, ctx) => !one.allows(subject, ctx),
  );
}
