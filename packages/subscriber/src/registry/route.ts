import { type Event, Interest, type Metadata, type Span } from "@trace/core";
import { allowsValues, type Filter, interestOf, readsValues } from "../filter/filter.ts";
import { type Branch, isBare, keepsSpans, type Leaf, type Tree } from "./tree.ts";
import type { View } from "./view.ts";

/** Who gets one call. It belongs to that call, so a nested call or another layer cannot disturb it. */
export interface Selection {
  readonly tree: Tree;
  readonly branches: readonly Branch[];
  /** The views of `branches`. */
  readonly views: readonly View[];
  /** The layers in `branches` that consume. */
  readonly leaves: readonly Leaf[];
  /** Whether some gate still has to see the values. */
  readonly awaitsValues: boolean;
}

export type Report = (error: unknown) => void;

export function selectionOf(tree: Tree, branches: readonly Branch[], awaitsValues = false): Selection {
  const leaves = tree.leaves.filter((leaf) => leaf.consumes && branches.includes(leaf.branch));
  return { tree, branches, views: branches.map(({ view }) => view), leaves, awaitsValues };
}

/** One branch as one callsite meets it: the lasting answers of its filter and of its layers' gates. */
interface Step {
  readonly branch: Branch;
  /** The position of its parent among the steps. */
  readonly parent: number;
  /** The branch's filter, if that has to be asked on each call. */
  readonly ask: Filter | undefined;
  /** Whether a layer here refuses the callsite for the whole stack, and which have to be asked. */
  readonly vetoes: boolean;
  readonly gates: readonly Filter[];
}

/** Past this many steps their outcomes no longer fit the bits of a small integer, and are not cached. */
const MAX_CACHED_STEPS = 8;

/** The way that one callsite takes through a stack. A gate that throws is reported, and allows the call. */
export class Route {
  readonly tree: Tree;
  readonly interest: Interest;
  /** The selection when every gate that is asked says yes. */
  readonly widest: Selection;
  readonly #metadata: Metadata;
  readonly #report: Report;
  readonly #steps: Step[] = [];
  readonly #selections: (Selection | false | undefined)[] = [];

  constructor(tree: Tree, metadata: Metadata, report: Report) {
    this.tree = tree;
    this.#metadata = metadata;
    this.#report = report;
    this.#plan(tree.root, -1);
    const steps = this.#steps;
    this.widest = this.#selection(steps.map(({ branch }) => branch));

    const certain: boolean[] = [];
    for (const { parent, ask } of steps) certain.push(ask === undefined && certain[parent] !== false);
    if (!this.#isWanted(this.widest) || steps.some((step, index) => step.vetoes && certain[index])) {
      this.interest = Interest.NEVER;
    } else {
      this.interest = steps.some(({ ask, gates }) => ask || gates.length > 0)
        ? Interest.SOMETIMES
        : Interest.ALWAYS;
    }
  }

  /** Asks the gates about one call, before its values are known. */
  select(parent: Span | undefined): Selection | false {
    if (this.interest !== Interest.SOMETIMES) return this.interest === Interest.ALWAYS && this.widest;
    const steps = this.#steps;
    const passed: boolean[] = new Array(steps.length);
    let key = 0;
    for (let index = 0; index < steps.length; index++) {
      const { branch, parent: above, ask, vetoes, gates } = steps[index] as Step;
      passed[index] = (above < 0 || passed[above] === true) && (!ask || this.#asks(ask, branch.view, parent));
      if (!passed[index]) continue;
      if (vetoes) return false;
      for (const gate of gates) if (!this.#asks(gate, branch.view, parent)) return false;
      key |= 1 << index;
    }
    if (steps.length > MAX_CACHED_STEPS) return this.#selectPassed(passed);
    const selection = this.#selections[key] ?? this.#selectPassed(passed);
    this.#selections[key] = selection;
    return selection;
  }

  /** Asks the gates that look at values. */
  refine(selection: Selection, subject: Event | Span): Selection {
    const kept: Branch[] = [];
    for (const branch of selection.branches) {
      if (branch.parent && !kept.includes(branch.parent)) continue;
      if (branch.filter && !this.#allows(branch.filter, subject, branch.view)) continue;
      if (!branch.leaves.every(({ layer }) => this.#allows(layer as Filter, subject, branch.view))) {
        return selectionOf(this.tree, []);
      }
      kept.push(branch);
    }
    return kept.length === selection.branches.length ? selection : selectionOf(this.tree, kept);
  }

  #plan(branch: Branch, parent: number): void {
    const own = branch.filter ? this.#interest(branch.filter, true) : Interest.ALWAYS;
    if (own === Interest.NEVER) return;
    // A consumer's level hint is about itself. Only a bare filter's holds for the others too.
    const interests = branch.leaves.map((leaf) => this.#interest(leaf.layer as Filter, !leaf.consumes));
    const gates = branch.leaves.filter((_, index) => interests[index] === Interest.SOMETIMES);
    const position = this.#steps.length;
    this.#steps.push({
      branch,
      parent,
      ask: own === Interest.SOMETIMES ? branch.filter : undefined,
      vetoes: interests.includes(Interest.NEVER),
      gates: gates.map(({ layer }) => layer as Filter),
    });
    for (const child of branch.branches) this.#plan(child, position);
  }

  #selectPassed(passed: readonly boolean[]): Selection | false {
    const selection = this.#selection(
      this.#steps.filter((_, index) => passed[index]).map(({ branch }) => branch),
    );
    return this.#isWanted(selection) && selection;
  }

  #selection(branches: readonly Branch[]): Selection {
    const reads = (gate: object | undefined): boolean =>
      gate !== undefined && readsValues(gate, this.#metadata);
    const awaitsValues = branches.some(
      ({ filter, leaves }) => reads(filter) || leaves.some(({ layer }) => reads(layer)),
    );
    return selectionOf(this.tree, branches, awaitsValues);
  }

  #isWanted({ leaves, branches }: Selection): boolean {
    return (
      leaves.length > 0 || isBare(this.tree) || (this.#metadata.kind === "span" && branches.some(keepsSpans))
    );
  }

  #interest(gate: Filter, obeyHint: boolean): Interest {
    try {
      if (obeyHint) return interestOf(gate, this.#metadata);
      return gate.registerCallsite?.(this.#metadata) ?? (gate.enabled ? Interest.SOMETIMES : Interest.ALWAYS);
    } catch (error) {
      this.#report(error);
      return Interest.SOMETIMES;
    }
  }

  #asks(gate: Filter, view: View, parent: Span | undefined): boolean {
    try {
      return (
        gate.enabled === undefined || Boolean(gate.enabled(this.#metadata, view.forCall(parent), parent))
      );
    } catch (error) {
      this.#report(error);
      return true;
    }
  }

  #allows(gate: Filter, subject: Event | Span, view: View): boolean {
    try {
      return allowsValues(gate, subject, view);
    } catch (error) {
      this.#report(error);
      return true;
    }
  }
}
