// Least time on a network: a bisection on the longest time allowed. Each trial is a least-cost flow with the times
// as costs, so the last one that succeeds also has the least sum of time times amount.
import { shortfall } from "../core/outlets";
import { NOISE } from "../decimal";
import type { Graph } from "./graph";
import { arcFlows, cheapestNetworkFlow, type NetworkFlow } from "./model";

function longestTime({ cost }: Graph, flows: Float64Array, dust: number): number {
  return flows.reduce((longest, flow, arc) => (flow > dust ? Math.max(longest, cost[arc]) : longest), 0);
}

/** `unlimited` is the cheapest flow on all lanes. No other falls less short. */
export function quickestNetworkFlow(graph: Graph, unlimited: NetworkFlow, onRound?: () => void): NetworkFlow {
  const { dust } = graph.scale;
  const allowed = shortfall(unlimited.flow) + 3 * dust;
  const forced = longestTime(graph, graph.minimum, 0);
  const times = Float64Array.from(new Set([0, ...graph.cost]))
    .filter((time) => time >= forced)
    .sort();
  const rankOf = ({ optimum }: NetworkFlow): number =>
    times.indexOf(Math.max(forced, longestTime(graph, arcFlows(graph, optimum), 0)));
  let best = unlimited;
  for (let low = 0, high = rankOf(best); low < high;) {
    const middle = (low + high) >> 1;
    // Times are not negative, so no loop earns.
    const tried = cheapestNetworkFlow(graph, times[middle] * (1 + NOISE), onRound) as NetworkFlow;
    if (shortfall(tried.flow) <= allowed) [best, high] = [tried, Math.min(middle, rankOf(tried))];
    else low = middle + 1;
  }
  return best;
}
