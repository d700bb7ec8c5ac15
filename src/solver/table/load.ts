// Reads the cost table once: checks each entry, notes it in the scale, and writes its whole cost to the screen.
import { CostScale, SAMPLE_SIZE } from "../core/cost-scale";
import type { AnyProblem } from "../types";
import { validateCostRow } from "../validate";
import { CLOSED, type Screen } from "./screen";

function sampleOf({ cost, supply, demand }: AnyProblem): number[] {
  const routes = supply.length * demand.length;
  const sample: number[] = [];
  for (let taken = 0; taken < Math.min(routes, SAMPLE_SIZE); taken++) {
    const key = routes <= SAMPLE_SIZE ? taken : Math.floor(((taken * Math.SQRT2 * 0.437) % 1) * routes);
    const entry = cost[Math.floor(key / demand.length)][key % demand.length];
    if (Number.isFinite(entry)) sample.push(entry as number);
  }
  return sample;
}

function loadRow(problem: AnyProblem, source: number, screen: Screen, costs: CostScale): void {
  validateCostRow(problem, source);
  const row = problem.cost[source];
  const sign = problem.goal === "max" ? -1 : 1;
  for (let destination = 0; destination < row.length; destination++) {
    const cost = sign * (row[destination] ?? NaN);
    if (!Number.isNaN(cost)) costs.note(cost);
    screen.cells[screen.cellOf(source, destination)] = Number.isNaN(cost) ? CLOSED : costs.whole(cost);
  }
}

export function loadCosts(problem: AnyProblem, screen: Screen): CostScale {
  const costs = new CostScale(sampleOf(problem), 2 * Math.min(screen.rows, screen.columns) + 4);
  for (const prices of [problem.productionCost, problem.surplusCost, problem.shortageCost]) {
    for (const price of prices ?? []) costs.note(price ?? 0);
  }
  costs.adjust();
  do {
    for (let source = 0; source < screen.sources; source++) loadRow(problem, source, screen, costs);
  } while (costs.adjust());
  return costs;
}
