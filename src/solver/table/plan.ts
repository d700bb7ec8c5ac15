// From the whole-number flow back to the user's amounts.
import { outletFlows } from "../core/outlets";
import { add, subtract, withoutNoise } from "../decimal";
import { numberAt } from "../rows";
import { isDust, priced, requireFinite, totalOf } from "../totals";
import type { Plan, Shipment } from "../types";
import type { Table, TableFlow } from "./model";

/** What each used route carries, minimum included. */
export function routeFlows(
  { amounts, screen }: Table,
  { optimum: { arcs } }: TableFlow,
): Map<number, number> {
  const flows = new Map<number, number>();
  for (const key of amounts.bound) {
    flows.set(key, amounts.minimum(Math.floor(key / screen.destinations), key % screen.destinations));
  }
  for (let arc = 0; arc < arcs.count; arc++) {
    const key = arcs.key[arc];
    if (key >= 0 && arcs.carried(arc) > 0) flows.set(key, arcs.carried(arc) + (flows.get(key) ?? 0));
  }
  return flows;
}

export function planOf(table: Table, solved: TableFlow): Plan {
  const { problem, screen } = table;
  const { scale } = table.amounts;
  const { sources, destinations } = screen;
  const sizes = [...problem.supply, ...problem.demand];
  const flows = routeFlows(table, solved);
  const moved = new Float64Array(sizes.length);
  const shipments: Shipment[] = [];
  for (const key of Int32Array.from(flows.keys()).sort()) {
    const from = Math.floor(key / destinations);
    const to = key - from * destinations;
    const flow = flows.get(key) as number;
    if (isDust(flow, scale.dust, scale.whole(Math.min(sizes[from], sizes[sources + to])))) continue;
    moved[from] += flow;
    moved[sources + to] += flow;
    shipments.push({ from, to, amount: scale.amount(flow) });
  }

  const left = Array.from(outletFlows(solved.flow), (flow, node) => {
    if (isDust(flow, scale.dust, scale.whole(sizes[node])) || flow === 0) return 0;
    const counted = scale.whole(sizes[node]) <= flow + moved[node] + 2 * scale.dust;
    return counted ? scale.amount(flow) : subtract(sizes[node], scale.amount(moved[node]));
  });
  const unshipped = left.slice(0, sources);
  const unmet = left.slice(sources);
  const usedCosts = Float64Array.from(shipments, ({ from, to }) => numberAt(problem.cost[from], to));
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
  const u = Array.from(
    problem.supply,
    (_, source) => sign * add(subtract(production(source), shift), -prices[source]) + 0,
  );
  const v = Array.from(
    problem.demand,
    (_, destination) => sign * add(prices[screen.sources + destination], shift) + 0,
  );
  return [requireFinite(u), requireFinite(v)];
}
