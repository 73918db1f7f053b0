import {
  cacheGeneration,
  type Dispatch,
  type Event,
  Extension,
  type Fields,
  LevelFilter,
  type Metadata,
  type Needs,
  type Span,
  type Subscriber,
} from "@trace/core";
import { type Filter, spanLevelOf } from "../filter/filter.ts";
import type { Context } from "../layer/context.ts";
import type { Layer } from "../layer/layer.ts";
import { narrowByValues, type Report } from "./ask.ts";
import { withIdentity } from "./identity.ts";
import type { Part } from "./parts.ts";
import { type Route, RouteCache } from "./route.ts";
import { type Selection, selectionOf } from "./selection.ts";
import { type Branch, buildTree, type Leaf, maxLevel, type Tree } from "./tree.ts";
import { View } from "./view.ts";

type Hook<A> = (layer: Layer, span: Span, ctx: View, argument: A) => unknown;

/**
 * Calls the hooks of a set of layers. Each layer gets what its filters allow, and one that throws does not stop
 * the others. Wrappers such as `withFilter` are flattened first, so they do not have to forward each hook.
 */
export class Pipeline {
  readonly #parts: readonly Part[];
  readonly #report: Report;
  /** When a layer wraps these layers and calls their hooks itself: the context that it passes. */
  readonly #outer: Context | undefined;
  readonly #view: View = new View(this);
  readonly #routes: RouteCache;
  /** The selection of each span that was opened here. Other subscribers' spans have none, and are hidden. */
  readonly #selections = new Extension<Selection>();
  #tree: Tree;
  #generation: number = cacheGeneration();
  /** The `onLayer` and `onRegisterDispatch` calls so far. They are repeated for each layer that a reload adds. */
  readonly #setupHooks: ((layer: Layer) => unknown)[] = [];

  constructor(parts: readonly Part[], report: Report, outer?: Context) {
    this.#parts = parts;
    this.#report = report;
    this.#outer = outer;
    this.#routes = new RouteCache(report);
    this.#tree = buildTree(parts, this.#view);
  }

  get needs(): Needs {
    return this.#current().needs;
  }

  get spanLevel(): Filter["spanLevel"] {
    const { branches, leaves } = this.#current();
    return spanLevelOf([
      ...leaves.map(({ layer }) => layer as Filter),
      ...branches.map(({ filter }) => filter),
    ]);
  }

  /** Calls `onLayer` on each layer, except those that already had the call in `known`. */
  onLayer(subscriber: Subscriber, known?: Pipeline): void {
    this.#runSetupHook((layer) => layer.onLayer?.(subscriber), known ? known.#current() : undefined);
  }

  onRegisterDispatch(dispatch: Dispatch): void {
    this.#runSetupHook((layer) => layer.onRegisterDispatch?.(dispatch));
  }

  maxLevelHint(target: string): LevelFilter {
    return maxLevel(this.#current(), (part) => part?.maxLevelHint?.(target) ?? LevelFilter.TRACE);
  }

  route(metadata: Metadata): Route {
    return this.#routes.get(this.#current(), metadata);
  }

  /** Asks the filters about one call, before its values are known. */
  select(metadata: Metadata, parent: Span | undefined): Selection | false {
    return this.route(metadata).select(metadata, parent);
  }

  onEvent(event: Event, selected: Selection): void {
    const { leaves } = selected.needsValues ? narrowByValues(selected, event, this.#report) : selected;
    for (let index = 0; index < leaves.length; index++) {
      const { layer, view } = leaves[index] as Leaf;
      try {
        const shown = event.identifiedBy === undefined ? event : this.#identified(event, view);
        this.#reportRejection(layer.onEvent?.(shown, view));
      } catch (error) {
        this.#report(error);
      }
    }
  }

  onNewSpan(span: Span, selected: Selection | false): void {
    let selection = selected || selectionOf(this.#current(), []);
    if (selection.needsValues) selection = narrowByValues(selection, span, this.#report);
    this.#selections.set(span, selection);
    for (const leaf of selection.leaves) this.#call(leaf, newSpan, span, undefined);
  }

  onRecord(span: Span, fields: Fields): void {
    this.#notify(span, record, fields);
  }

  onFollowsFrom(span: Span, follows: Span): void {
    this.#notify(span, followsFrom, follows);
  }

  onEnter(span: Span, resumed: boolean): void {
    if (resumed) this.#notifyResumed(span, enter);
    else this.#notify(span, enter, false);
  }

  onExit(span: Span, resumed: boolean): void {
    if (resumed) this.#notifyResumed(span, exit);
    else this.#notify(span, exit, false);
  }

  onClose(span: Span): void {
    this.#notify(span, close, undefined);
  }

  /**
   * Filters are flushed first, since they may emit events, as `rateLimit` does. Every flush starts before this
   * returns.
   */
  async flush(): Promise<void> {
    const { branches, leaves } = this.#current();
    const globalFilters = leaves.filter((leaf) => !leaf.consumes).map(({ layer }) => layer);
    const consumers = leaves.filter((leaf) => leaf.consumes).map(({ layer }) => layer);
    const all = new Set([...globalFilters, ...branches.map(({ filter }) => filter), ...consumers]);
    await Promise.all([...all].map((part) => (async () => part?.flush?.())().catch(this.#report)));
  }

  /** Whether the layers with this view may see `span`. */
  shows(view: View, span: Span): boolean {
    return this.#selectionOf(span)?.views.includes(view) === true;
  }

  /** Delivers a filter's own event to the layers behind that filter, without asking the filter again. */
  emit(view: View, event: Event): void {
    const tree = this.#current();
    const chosen = this.route(event.metadata).widest.branches;
    const behind: Branch[] = [];
    for (const branch of tree.branches) {
      const below = branch.parent !== undefined && behind.includes(branch.parent) && chosen.includes(branch);
      if (branch.view === view || below) behind.push(branch);
    }
    this.onEvent(event, selectionOf(tree, behind));
  }

  /** Another subscriber's span has no selection. It lends no field, since it may lack this one's redaction. */
  #identified(event: Event, view: View): Event {
    return withIdentity(event, (span) => this.#selectionOf(span)?.views.includes(view) === false);
  }

  /** The tree, built again if the cache generation has changed, as it does on a reload. */
  #current(): Tree {
    const generation = cacheGeneration();
    if (this.#generation !== generation) {
      const tree = buildTree(this.#parts, this.#view);
      const added = newLayers(tree, this.#tree);
      // Set last, so that after a stack overflow above, the old tree still counts as stale.
      this.#tree = tree;
      this.#generation = generation;
      for (const layer of added) {
        for (const hook of this.#setupHooks) this.#guard(() => hook(layer));
      }
    }
    return this.#tree;
  }

  #runSetupHook(hook: (layer: Layer) => unknown, known?: Tree): void {
    const layers = newLayers(this.#current(), known);
    this.#setupHooks.push(hook);
    for (const layer of layers) this.#guard(() => hook(layer));
  }

  #selectionOf(span: Span): Selection | undefined {
    const tree = this.#current();
    const known = this.#selections.get(span);
    if (known?.tree === tree) return known;
    if (known === undefined && !this.#outer?.sees(span)) return undefined;
    return this.#selections.set(span, this.#reselect(span, tree, known));
  }

  /**
   * Selects again for a span that was opened before a reload. Old branches keep their answer, and only new ones
   * are asked.
   */
  #reselect(span: Span, tree: Tree, old: Selection | undefined): Selection {
    const oldViews = old?.tree.branches.map(({ view }) => view) ?? [];
    const anyNew = tree.branches.some(({ view }) => !oldViews.includes(view));
    const fresh = (anyNew && this.select(span.metadata, span.parent)) || undefined;
    const kept: Branch[] = [];
    for (const branch of tree.branches) {
      const views = oldViews.includes(branch.view) ? old?.views : fresh?.views;
      if (views?.includes(branch.view) && (!branch.parent || kept.includes(branch.parent))) kept.push(branch);
    }
    return selectionOf(tree, kept);
  }

  #notify<A>(span: Span, hook: Hook<A>, argument: A): void {
    const leaves = this.#selectionOf(span)?.leaves;
    if (leaves !== undefined) for (const leaf of leaves) this.#call(leaf, hook, span, argument);
  }

  /** If a layer cannot see `span`, it is told that the nearest ancestor that it can see has resumed. */
  #notifyResumed(span: Span, hook: Hook<boolean>): void {
    for (const leaf of this.#current().leaves) {
      const seen = leaf.resumptions ? leaf.view.nearest(span) : undefined;
      if (seen !== undefined && !seen.ended) this.#call(leaf, hook, seen, true);
    }
  }

  #call<A>(leaf: Leaf, hook: Hook<A>, span: Span, argument: A): void {
    try {
      this.#reportRejection(hook(leaf.layer, span, leaf.view, argument));
    } catch (error) {
      this.#report(error);
    }
  }

  #guard(call: () => unknown): void {
    try {
      this.#reportRejection(call());
    } catch (error) {
      this.#report(error);
    }
  }

  /** An async hook's rejection would otherwise end the process. */
  #reportRejection(result: unknown): void {
    if (result !== undefined && result instanceof Promise) result.catch(this.#report);
  }
}

function newLayers(tree: Tree, old: Tree | undefined): Set<Layer> {
  const layers = new Set(tree.leaves.map(({ layer }) => layer));
  for (const { layer } of old?.leaves ?? []) layers.delete(layer);
  return layers;
}

const newSpan: Hook<undefined> = (layer, span, ctx) => layer.onNewSpan?.(span, ctx);
const record: Hook<Fields> = (layer, span, ctx, fields) => layer.onRecord?.(span, fields, ctx);
const followsFrom: Hook<Span> = (layer, span, ctx, follows) =>
  ctx.sees(follows) ? layer.onFollowsFrom?.(span, follows, ctx) : undefined;
const enter: Hook<boolean> = (layer, span, ctx, resumed) => layer.onEnter?.(span, ctx, resumed);
const exit: Hook<boolean> = (layer, span, ctx, resumed) => layer.onExit?.(span, ctx, resumed);
const close: Hook<undefined> = (layer, span, ctx) => layer.onClose?.(span, ctx);
