// An outlet is an arc between a node and the hub, which stands for the dummy source or destination. Supply that is
// not shipped flows to the hub, and demand that is not met flows from it. Where the rules forbid that, the outlet
// has a penalty that outweighs all real costs. So there is always a flow, and when there is no plan the cheapest
// flow is the best partial plan.
import type { ArcList } from "./arcs";
import type { CostScale } from "./cost-scale";
import type { FlowProblem, Pool } from "./flow-problem";

/** Parallel arrays. The key of an outlet's arc is the bitwise complement of its index. */
export class Outlets {
  count = 0;
  readonly node: Int32Array;
  readonly toHub: Uint8Array;
  readonly capacity: Float64Array;
  /** 0 where the outlet is allowed. A higher level is given up only after the lower ones. */
  readonly penalty: Uint8Array;
  /** The real cost is `price` less `saving`. They are apart so that the difference can be exact. */
  readonly price: Float64Array;
  readonly saving: Float64Array;

  constructor(room: number) {
    this.node = new Int32Array(room);
    this.toHub = new Uint8Array(room);
    this.capacity = new Float64Array(room);
    this.penalty = new Uint8Array(room);
    this.price = new Float64Array(room);
    this.saving = new Float64Array(room);
  }

  add(node: number, toHub: boolean, capacity: number, penalty: number, price: number, saving: number): void {
    const index = this.count++;
    this.node[index] = node;
    this.toHub[index] = toHub ? 1 : 0;
    this.capacity[index] = capacity;
    this.penalty[index] = penalty;
    this.price[index] = price;
    this.saving[index] = saving;
  }

  wholeCost(index: number, costs: CostScale): number {
    const real = costs.whole(this.price[index]) - costs.whole(this.saving[index]);
    return this.penalty[index] * costs.penalty + real;
  }
}

/** What each node has left to send after the flows on the listed arcs. */
export function imbalance(balance: Float64Array, arcs: ArcList): Float64Array {
  const left = new Float64Array(balance.length + 1);
  left.set(balance);
  for (let arc = 0; arc < arcs.count; arc++) {
    const flow = arcs.turned[arc] ? -arcs.carried(arc) : arcs.flow[arc];
    left[arcs.tail[arc]] -= flow;
    left[arcs.head[arc]] += flow;
  }
  return left;
}

function listOutlet({ balance, outlets, pool, costs }: FlowProblem<Pool>, index: number): number {
  const hub = balance.length;
  const node = outlets.node[index];
  const toHub = outlets.toHub[index];
  const cost = outlets.wholeCost(index, costs);
  return pool.arcs.add(~index, toHub ? node : hub, toHub ? hub : node, cost, outlets.capacity[index]);
}

/** Completes a partial flow: what a node has left goes through its outlets. An idle one with a penalty waits. */
export function openOutlets(problem: FlowProblem<Pool>): void {
  const { node, toHub, capacity, penalty, count } = problem.outlets;
  const { arcs } = problem.pool;
  const left = imbalance(problem.balance, arcs);
  for (let index = 0; index < count; index++) {
    const sign = toHub[index] ? 1 : -1;
    const flow = Math.max(0, Math.min(capacity[index], sign * left[node[index]]));
    left[node[index]] -= sign * flow;
    if (flow === 0 && penalty[index] > 0) continue;
    const arc = listOutlet(problem, index);
    arcs.flow[arc] = flow;
  }
}

/** Lists the outlets that wait, so that a shortage can fall where it costs least. Returns whether any did. */
export function openWaitingOutlets(problem: FlowProblem<Pool>): boolean {
  const { arcs } = problem.pool;
  const before = arcs.count;
  const listed = new Uint8Array(problem.outlets.count);
  for (let arc = 0; arc < before; arc++) if (arcs.key[arc] < 0) listed[~arcs.key[arc]] = 1;
  for (let index = 0; index < listed.length; index++) if (!listed[index]) listOutlet(problem, index);
  return arcs.count > before;
}

export function penaltyOf({ outlets }: FlowProblem<Pool>, key: number): number {
  return key < 0 ? outlets.penalty[~key] : 0;
}

/** The flow through outlets with a penalty, or undefined when none is listed. */
export function forbiddenFlow(problem: FlowProblem<Pool>): number | undefined {
  const { arcs } = problem.pool;
  let total: number | undefined;
  for (let arc = 0; arc < arcs.count; arc++) {
    if (penaltyOf(problem, arcs.key[arc]) > 0) total = (total ?? 0) + arcs.carried(arc);
  }
  return total;
}

/** The flow through each outlet. */
export function outletFlows({ outlets, pool: { arcs } }: FlowProblem): Float64Array {
  const flows = new Float64Array(outlets.count);
  for (let arc = 0; arc < arcs.count; arc++) {
    if (arcs.key[arc] < 0) flows[~arcs.key[arc]] = arcs.carried(arc);
  }
  return flows;
}

/** The nodes that use an outlet in one direction whose penalty passes a test. */
export function nodesWithLeftovers(
  problem: FlowProblem,
  toHub: boolean,
  test: (penalty: number) => boolean,
): number[] {
  const { outlets } = problem;
  const flows = outletFlows(problem);
  return [...flows.keys()]
    .filter(
      (index) => flows[index] > 0 && Boolean(outlets.toHub[index]) === toHub && test(outlets.penalty[index]),
    )
    .map((index) => outlets.node[index]);
}
