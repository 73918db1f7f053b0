import { Extension, Interest, type Metadata } from "@trace/core";
import type { Filter } from "../filter/filter.ts";
import type { Gates } from "./gates.ts";
import { Route, type Step } from "./route.ts";
import type { Branch, Tree } from "./tree.ts";

const MAX_SHARED_ROUTES = 256;

/** Finds and remembers each callsite's route. */
export class Router {
  readonly #gates: Gates;
  readonly #byCallsite = new Extension<Route>();
  readonly #byAnswers = new Map<string, Route>();

  constructor(gates: Gates) {
    this.#gates = gates;
  }

  route(tree: Tree, metadata: Metadata): Route {
    const cached = this.#byCallsite.get(metadata);
    return cached?.tree === tree ? cached : this.#byCallsite.set(metadata, this.#plan(tree, metadata));
  }

  #plan(tree: Tree, metadata: Metadata): Route {
    const steps: Step[] = [];
    let answers: string = metadata.kind;
    const visit = (branch: Branch, parent: number): void => {
      const own = this.#gates.filterInterest(branch, metadata);
      answers += own;
      if (own === Interest.NEVER) return;
      const undecided: Filter[] = [];
      let vetoes = false;
      for (const leaf of branch.leaves) {
        const interest = this.#gates.layerInterest(leaf, metadata);
        answers += interest;
        vetoes ||= interest === Interest.NEVER;
        if (interest === Interest.SOMETIMES) undecided.push(leaf.layer as Filter);
      }
      const ask = own === Interest.SOMETIMES ? branch.filter : undefined;
      const position = steps.push({ branch, parent, ask, vetoes, undecided }) - 1;
      for (const child of branch.branches) visit(child, position);
    };
    visit(tree.root, -1);

    const shared = this.#byAnswers.get(answers);
    if (shared?.tree === tree) return shared;
    if (this.#byAnswers.size >= MAX_SHARED_ROUTES) this.#byAnswers.clear();
    const route = new Route(tree, metadata.kind, steps, this.#gates);
    this.#byAnswers.set(answers, route);
    return route;
  }
}
