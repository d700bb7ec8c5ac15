// The first shortlist and the first flow: the least-cost method, on the costs as reduced by a guess at the potentials.
import type { FlowProblem } from "../core/flow-problem";
import { CLOSED } from "./screen";
import type { ScreenRoutes } from "./shortlist";
const G = globalThis as any; G.P ??= {};

const BUCKETS = 1024;

/** Indices in about the order of their values. Buckets are narrowest around 0, where the order matters most. */
function roughOrder(values: Float64Array): Int32Array {
  const stride = 1 + (values.length >> 6);
  const sample = Float64Array.from({ length: Math.ceil(values.length / stride) }, (_, rank) => Math.abs(values[rank * stride])).sort();
  const typical = 1 + sample[sample.length >> 1];
  const buckets = Math.min(BUCKETS, 4 * values.length);
  const bucketOf = new Int32Array(values.length);
  const starts = new Int32Array(buckets + 2);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    bucketOf[index] = (buckets / 2) * (1 + value / (typical + Math.abs(value)));
    starts[bucketOf[index] + 1]++;
  }
  for (let bucket = 1; bucket <= buckets; bucket++) starts[bucket] += starts[bucket - 1];
  const order = new Int32Array(values.length);
  for (let index = 0; index < values.length; index++) order[starts[bucketOf[index]]++] = index;
  return order;
}

export function shipGreedily({ pool, balance, leafy }: FlowProblem<ScreenRoutes>, guess: Float64Array): void {
  const { screen, arcs } = pool;
  screen.price(guess);
  screen.propose(CLOSED, G.P.sr ?? 4, leafy ? G.P.lc ?? 2 : G.P.sc ?? 3, (row, column) => pool.listAt(row, column));
  const { tail, head, cost, capacity, flow, count } = arcs;
  const reduced = new Float64Array(count);
  const least = new Float64Array(balance.length).fill(Infinity);
  const second = least.slice();
  for (let arc = 0; arc < count; arc++) {
    const value = (reduced[arc] = cost[arc] + guess[tail[arc]] - guess[head[arc]]);
    for (let end = 0, node = tail[arc]; end < 2; end++, node = head[arc]) {
      second[node] = Math.min(second[node], Math.max(least[node], value));
      least[node] = Math.min(least[node], value);
    }
  }
  const regret = (node: number): number => (second[node] < Infinity ? second[node] : least[node]);
  const w = G.P.w ?? 0.5;
  for (let arc = 0; arc < count; arc++) {
    reduced[arc] -= leafy ? regret(screen.turned ? tail[arc] : head[arc]) : w * (regret(tail[arc]) + regret(head[arc]));
  }
  const left = balance.map(Math.abs);
  const order = roughOrder(reduced);
  for (let rank = 0; rank < count; rank++) {
    const arc = order[rank];
    const amount = Math.min(left[tail[arc]], left[head[arc]], capacity[arc]);
    flow[arc] = amount;
    left[tail[arc]] -= amount;
    left[head[arc]] -= amount;
  }
}
