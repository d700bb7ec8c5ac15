// The cheapest flow, in rounds: solve the shortlist, then pass over the whole pool for arcs that the potentials
// price below zero, and list the best of them. The pass that finds none is the proof of optimality.
import { approach } from "./approach";
import { audit } from "./audit";
import { certify } from "./certificate";
import type { FlowProblem, Loop, Optimum, Pool } from "./flow-problem";
import { forbiddenFlow, openWaitingOutlets, penaltyOf } from "./outlets";
import { Refinement } from "./refine";
import { Simplex } from "./simplex";
import { NONE } from "./tree";

/** A way to reach and prove the optimum: in whole costs, or in the true ones. */
interface Method {
  optimize(): number;
  certify(): void;
  potentialsFrom(origin: number): Float64Array;
}

class Rounds implements Method {
  constructor(
    private readonly problem: FlowProblem,
    private readonly simplex: Simplex,
    private readonly onRound?: () => void,
  ) {}

  optimize(): number {
    for (;;) {
      const endless = this.simplex.optimize();
      if (endless !== NONE) return endless;
      this.onRound?.();
      if (!dropPenalties(this.problem, this.simplex) && !this.extend()) return NONE;
    }
  }

  certify(): void {
    const { tail, head, cost } = this.simplex.arcs;
    const { potential } = this.simplex.tree;
    certify(this.problem, (arc) => cost[arc] + potential[tail[arc]] - potential[head[arc]]);
  }

  potentialsFrom(origin: number): Float64Array {
    const { potential, root } = this.simplex.tree;
    const { factor } = this.problem.costs;
    const prices = new Float64Array(root);
    for (let node = 0; node < root; node++) prices[node] = (potential[node] - potential[origin]) / factor;
    return prices;
  }

  private extend(): boolean {
    const { pool, costs } = this.problem;
    const { potential, root } = this.simplex.tree;
    const found = pool.quickPass(potential);
    if (found !== "unproved") return found === "listed";
    const reducedCost = (tail: number, head: number, cost: number): number =>
      costs.whole(cost) + potential[tail] - potential[head];
    return audit(pool, this.potentialsFrom(root), 0.25 / costs.factor, reducedCost);
  }
}

/** Once the flow is feasible, the outlets with a penalty go, and the penalty goes out of the potentials. */
function dropPenalties(problem: FlowProblem<Pool>, simplex: Simplex): boolean {
  if ((forbiddenFlow(problem) ?? Infinity) > problem.dust) return false;
  const { arcs, tree } = simplex;
  const { penalty } = problem.costs;
  const atHub = tree.potential[problem.balance.length];
  const guess = tree.potential.map(
    (value) => value - atHub - penalty * Math.round((value - atHub) / penalty),
  );
  arcs.retain((arc) => penaltyOf(problem, arcs.key[arc]) === 0);
  simplex.plant(guess);
  return true;
}

/** Whether an optimum in whole costs may not be one in the true costs. */
function needsRefinement(problem: FlowProblem, endless: boolean): boolean {
  const { costs, outlets } = problem;
  const { arcs } = problem.pool;
  if (costs.rounds || costs.hidesGain) return true;
  if (costs.largestWhole < costs.limit) return false;
  if (endless || forbiddenFlow(problem) !== undefined) return true;
  const capped = (cost: number): boolean => Math.abs(costs.whole(cost)) === costs.limit;
  if (outlets.price.some(capped) || outlets.saving.some(capped)) return true;
  // A capped arc is dearer than it looked, which changes nothing while it is empty.
  return arcs.cost.some(
    (cost, arc) => arc < arcs.count && Math.abs(cost) >= costs.limit && arcs.carried(arc) > 0,
  );
}

/** Whether potentials are far larger than the costs in use explain, as when an empty stand-in is in the tree. */
function inflated({ pool, outlets, costs }: FlowProblem, potentials: Float64Array): boolean {
  const { arcs } = pool;
  let spread = 0;
  for (let node = 0; node < potentials.length; node++) spread = Math.max(spread, Math.abs(potentials[node]));
  for (let arc = 0; arc < arcs.count; arc++) {
    if (arcs.carried(arc) === 0) continue;
    const key = arcs.key[arc];
    const cost = key < 0 ? outlets.price[~key] - outlets.saving[~key] : pool.cost(key);
    if (spread / costs.longestPath <= Math.abs(cost)) return false;
  }
  return spread > 0;
}

/**
 * Finds the cheapest flow, starting from the flows on the pool's shortlist and a guess at the potentials.
 * The partly filled arcs must form a forest, with at most one unbalanced node in each of its trees.
 */
export function cheapestFlow(
  problem: FlowProblem,
  guess: Float64Array,
  onRound?: () => void,
): Optimum | Loop {
  const simplex = simplexFor(problem);
  approach(problem, simplex, guess);
  return finish(problem, simplex, onRound);
}

/** Nearly optimal potentials, with 0 at the hub, or undefined where there seems to be no plan. Nothing is proved. */
export function roughPotentials(problem: FlowProblem<Pool>, guess: Float64Array): Float64Array | undefined {
  const simplex = simplexFor(problem);
  const { potential } = simplex.tree;
  approach(problem, simplex, guess);
  do simplex.optimize();
  while (dropPenalties(problem, simplex) || problem.pool.quickPass(potential) === "listed");
  if (forbiddenFlow(problem) !== undefined) return undefined;
  return potential.map((value) => value - potential[problem.balance.length]);
}

export function simplexFor({ pool, balance, pace }: FlowProblem<Pool>): Simplex {
  return new Simplex(pool.arcs, balance.length + 1, pace.leafy);
}

/** Takes a planted tree on to the proved optimum. */
export function finish(problem: FlowProblem, simplex: Simplex, onRound?: () => void): Optimum | Loop {
  const { arcs } = problem.pool;
  if (!dropPenalties(problem, simplex) && forbiddenFlow(problem) !== undefined) openWaitingOutlets(problem);
  let method: Method = new Rounds(problem, simplex, onRound);
  let endless = method.optimize();
  const refined = needsRefinement(problem, endless !== NONE);
  if (refined) {
    method = new Refinement(problem, simplex);
    endless = method.optimize();
  }
  if (endless !== NONE) return { kind: "loop", keys: simplex.cycleOf(endless).map((arc) => arcs.key[arc]) };

  const dropped = refined && dropPenalties(problem, simplex);
  const feasible = forbiddenFlow(problem) === undefined;
  if (dropped || (feasible && inflated(problem, method.potentialsFrom(0)))) {
    simplex.plant(new Float64Array(simplex.tree.root));
    if (refined) method = new Refinement(problem, simplex);
    method.optimize();
  }
  method.certify();
  return { kind: "optimum", arcs, feasible, potentials: (origin) => method.potentialsFrom(origin) };
}
