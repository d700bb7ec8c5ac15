// A smaller table that stands for a large one: between the leaders of groups, with the amounts of whole groups.
import type { FlowProblem } from "../core/flow-problem";
import { Outlets } from "../core/outlets";
import type { Clusters, Lines } from "./clusters";
import type { Screen } from "./screen";
import { ScreenRoutes } from "./shortlist";

/** Each node has one outlet, with the node's own index. */
export type ScreenProblem = FlowProblem<ScreenRoutes>;

/** What a node pays for each unit that it leaves over, and Infinity where it may not. */
export function outletCost({ outlets, costs }: ScreenProblem, node: number): number {
  return outlets.penalty[node] > 0 ? Infinity : outlets.wholeCost(node, costs);
}

export function linesOf(problem: ScreenProblem, side: "rows" | "columns"): Lines {
  const { cells, rows, columns, width, firstRowNode, firstColumnNode } = problem.pool.screen;
  const [first, count, step, places, across] =
    side === "rows" ? [firstRowNode, rows, width, columns, 1] : [firstColumnNode, columns, 1, rows, width];
  const weights = new Float64Array(count);
  const outletCosts = new Float64Array(count);
  for (let line = 0; line < count; line++) {
    weights[line] = Math.abs(problem.balance[first + line]);
    outletCosts[line] = outletCost(problem, first + line);
  }
  return { cells, count, step, places, across, weights, outletCosts };
}

/** Fills `screen`. Its sources are the groups of the fine screen's rows. */
export function coarsened(
  problem: ScreenProblem,
  screen: Screen,
  rows: Clusters,
  columns: Clusters,
): ScreenProblem {
  const fine = problem.pool.screen;
  const stride = screen.cellOf(0, 1);
  rows.leaders.forEach((leader, row) => {
    for (
      let column = 0, cell = screen.cellOf(row, 0);
      column < screen.destinations;
      column++, cell += stride
    ) {
      screen.cells[cell] = fine.cells[leader * fine.width + columns.leaders[column]];
    }
  });
  const balance = new Float64Array(screen.sources + screen.destinations);
  const outlets = new Outlets(balance.length);
  const { penalty, price, saving } = problem.outlets;
  const merge = ({ leaders, groupOf }: Clusters, firstFine: number, toHub: boolean): void => {
    const first = outlets.count;
    for (const leader of leaders) {
      const node = firstFine + leader;
      outlets.add(outlets.count, toHub, Infinity, penalty[node], price[node], saving[node]);
    }
    for (let line = 0; line < groupOf.length; line++) {
      const node = first + groupOf[line];
      balance[node] += (toHub ? 1 : -1) * Math.abs(problem.balance[firstFine + line]);
      outlets.penalty[node] = Math.min(outlets.penalty[node], penalty[firstFine + line]);
    }
  };
  merge(rows, fine.firstRowNode, true);
  merge(columns, fine.firstColumnNode, false);
  return {
    balance,
    outlets,
    pool: new ScreenRoutes(screen),
    costs: problem.costs,
    dust: problem.dust,
    pace: screen.pace,
  };
}
