import type { ArcList } from "./arcs";
import type { CostScale } from "./cost-scale";

/**
 * An arc between a node and the hub, which stands for the dummy source or destination. Supply that is not shipped
 * flows to the hub, and demand that is not met flows from it. Where the rules forbid that, the outlet has a
 * penalty that outweighs all real costs. So there is always a flow, and when there is no plan the cheapest flow
 * is the best partial plan.
 */
export interface Outlet {
  node: number;
  toHub: boolean;
  capacity: number;
  /** 0 where the outlet is allowed. A higher level is given up only after the lower ones. */
  penalty: number;
  /** The outlet's real cost is `price` less `saving`. They are apart so that the difference can be exact. */
  price: number;
  saving: number;
}

export type ArcVisitor = (key: number, tail: number, head: number, cost: number) => void;

/** What a quick pass found: arcs that it listed, proof that there are none, or none without proof. */
export type PassResult = "listed" | "proved" | "unproved";

/** All the real arcs of a problem, of which only some are on the shortlist. Their keys are 0 or more. */
export interface ArcPool {
  readonly arcs: ArcList;
  /** The true cost of an arc, to be minimised. */
  cost(key: number): number;
  list(key: number): void;
  /** Learns that an arc has been dropped from the shortlist. */
  unlist(key: number): void;
  /** Lists some arcs that whole-number potentials price below zero. */
  quickPass(potential: Float64Array): PassResult;
  /** Visits every unlisted arc for which cost + tailPrice[tail] < headPrice[head], reading the true costs. */
  audit(tailPrice: Float64Array, headPrice: Float64Array, visit: ArcVisitor): void;
}

/** A least-cost flow problem in whole amounts. The hub is the node after those of `balance`. */
export interface FlowProblem {
  /** What each node has to send, or to receive when negative. */
  balance: Float64Array;
  /** The key of an outlet's arc is the bitwise complement of its index. */
  outlets: Outlet[];
  pool: ArcPool;
  costs: CostScale;
  /** A flow up to this size may be no more than the rounding of amounts. */
  dust: number;
  /** Whether most nodes will be leaves of the tree. */
  leafy: boolean;
}

/** A cheapest flow. The arcs are those of the pool's shortlist. */
export interface Optimum {
  kind: "optimum";
  arcs: ArcList;
  /** Whether no outlet with a penalty is used. Only then do potentials mean anything. */
  feasible: boolean;
  /** Each node's potential less that of node `origin`, in the units of the true costs. */
  potentials(origin: number): Float64Array;
}

/** A cycle that gains without limit, as the keys of its arcs. */
export interface Loop {
  kind: "loop";
  keys: number[];
}
