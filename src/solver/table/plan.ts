// From the whole-number flow back to the user's amounts.
import { outletFlows } from "../core/outlets";
import { add, subtract, withoutNoise } from "../decimal";
import { numberAt } from "../rows";
import { isDust, priced, requireFinite, totalOf } from "../totals";
import type { Plan, Shipment } from "../types";
import type { Table, TableFlow } from "./model";

/** The used routes in the order of their keys, and what each carries, minimum included. */
export function routeFlows(
  { amounts, screen }: Table,
  { optimum: { arcs } }: TableFlow,
): [Int32Array, Float64Array] {
  const { bound } = amounts;
  const count = arcs.count + bound.length;
  // A key and a position in one number, so that a plain numeric sort orders both.
  const entries = new Float64Array(count);
  let found = 0;
  for (let arc = 0; arc < arcs.count; arc++) {
    if (arcs.key[arc] >= 0 && arcs.carried(arc) > 0) entries[found++] = arcs.key[arc] * count + arc;
  }
  for (let rank = 0; rank < bound.length; rank++) entries[found++] = bound[rank] * count + arcs.count + rank;
  entries.subarray(0, found).sort();
  const keys = new Int32Array(found);
  const flows = new Float64Array(found);
  let used = 0;
  for (let rank = 0; rank < found; rank++) {
    const key = Math.floor(entries[rank] / count);
    const arc = entries[rank] - key * count;
    if (used === 0 || keys[used - 1] !== key) keys[used++] = key;
    flows[used - 1] +=
      arc < arcs.count
        ? arcs.carried(arc)
        : amounts.minimum(Math.floor(key / screen.destinations), key % screen.destinations);
  }
  return [keys.subarray(0, used), flows.subarray(0, used)];
}

export function planOf(table: Table, solved: TableFlow): Plan {
  const { problem, screen } = table;
  const { scale } = table.amounts;
  const { sources, destinations } = screen;
  const sizes = Array.from(problem.supply).concat(Array.from(problem.demand));
  const [keys, flows] = routeFlows(table, solved);
  const moved = new Float64Array(sizes.length);
  const shipments: Shipment[] = [];
  for (let rank = 0; rank < keys.length; rank++) {
    const key = keys[rank];
    const from = Math.floor(key / destinations);
    const to = key - from * destinations;
    const flow = flows[rank];
    if (isDust(flow, scale.dust, scale.whole(Math.min(sizes[from], sizes[sources + to])))) continue;
    moved[from] += flow;
    moved[sources + to] += flow;
    shipments.push({ from, to, amount: scale.amount(flow) });
  }

  const leftovers = outletFlows(solved.flow);
  const left = sizes.map((size, node) => {
    const flow = leftovers[node];
    if (flow === 0 || isDust(flow, scale.dust, scale.whole(size))) return 0;
    const counted = scale.whole(size) <= flow + moved[node] + 2 * scale.dust;
    return counted ? scale.amount(flow) : subtract(size, scale.amount(moved[node]));
  });
  const unshipped = left.slice(0, sources);
  const unmet = left.slice(sources);
  const usedCosts = new Float64Array(shipments.map(({ from, to }) => numberAt(problem.cost[from], to)));
  const amounts = shipments.map(({ amount }) => amount);
  const breakdown = {
    transport: priced(amounts, usedCosts),
    production: priced(moved.subarray(0, sources).map(scale.amount), problem.productionCost),
    shortage: priced(unmet, problem.shortageCost),
    surplus: priced(unshipped, problem.surplusCost),
  };
  return {
    objective: withoutNoise(totalOf(problem.goal, breakdown, usedCosts)),
    shipments,
    unshipped,
    unmet,
    breakdown,
  };
}

/** u and v. The dummy's potential is 0, or u(1) when there is no dummy. */
export function potentialsOf(
  { problem, amounts, screen }: Table,
  { optimum }: TableFlow,
): [number[], number[]] {
  if (problem.goal === "time") return [[], []];
  const sign = problem.goal === "max" ? -1 : 1;
  const production = (source: number): number => problem.productionCost?.[source] ?? 0;
  const balanced = amounts.excess === 0;
  const prices = optimum.potentials(balanced ? 0 : amounts.balance.length);
  const shift = balanced ? production(0) : 0;
  const u = Array.from(problem.supply).map(
    (_, source) => sign * add(subtract(production(source), shift), -prices[source]) + 0,
  );
  const v = Array.from(problem.demand).map(
    (_, destination) => sign * add(prices[screen.sources + destination], shift) + 0,
  );
  return [requireFinite(u), requireFinite(v)];
}
