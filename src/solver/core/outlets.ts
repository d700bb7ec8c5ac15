import type { ArcList } from "./arcs";
import type { FlowProblem } from "./flow-problem";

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

/** Completes a partial flow: what a node has left goes through its outlets, in their order. */
export function openOutlets({ balance, outlets, pool, costs, dust }: FlowProblem): void {
  const { arcs } = pool;
  const hub = balance.length;
  const left = imbalance(balance, arcs);
  const flows = new Float64Array(outlets.length);
  let forbidden = 0;
  outlets.forEach(({ node, toHub, capacity, penalty }, index) => {
    flows[index] = Math.max(0, Math.min(capacity, toHub ? left[node] : -left[node]));
    left[node] += toHub ? -flows[index] : flows[index];
    if (penalty > 0) forbidden += flows[index];
  });
  outlets.forEach(({ node, toHub, capacity, penalty, price, saving }, index) => {
    if (capacity === 0 || (penalty > 0 && forbidden <= dust)) return;
    const cost = penalty * costs.penalty + costs.whole(price) - costs.whole(saving);
    const arc = arcs.add(~index, toHub ? node : hub, toHub ? hub : node, cost, capacity);
    arcs.flow[arc] = flows[index];
  });
}

export function penaltyOf({ outlets }: FlowProblem, key: number): number {
  return key < 0 ? outlets[~key].penalty : 0;
}

/** The flow through outlets with a penalty, or undefined when none is listed. */
export function forbiddenFlow(problem: FlowProblem): number | undefined {
  const { arcs } = problem.pool;
  let total: number | undefined;
  for (let arc = 0; arc < arcs.count; arc++) {
    if (penaltyOf(problem, arcs.key[arc]) > 0) total = (total ?? 0) + arcs.carried(arc);
  }
  return total;
}

/** The flow through each outlet. */
export function outletFlows({ outlets, pool: { arcs } }: FlowProblem): Float64Array {
  const flows = new Float64Array(outlets.length);
  for (let arc = 0; arc < arcs.count; arc++) {
    if (arcs.key[arc] < 0) flows[~arcs.key[arc]] = arcs.carried(arc);
  }
  return flows;
}

/** The flow through outlets, each unit counted by its penalty. */
export function shortfall(problem: FlowProblem): number {
  return outletFlows(problem).reduce(
    (total, flow, index) => total + flow * problem.outlets[index].penalty,
    0,
  );
}
