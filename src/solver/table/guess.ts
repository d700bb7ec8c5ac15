// A guess at the potentials, before any route is chosen. Where rows resemble each other, as on a map or under a
// tariff, a smaller table of their groups is solved first, by the same means. Otherwise the least costs must do.
// A guess only saves work: any potentials lead to the optimum.
//
// The price of a node is its u or v, so a route's reduced cost is its cost less the prices at both ends.
import type { FlowProblem } from "../core/flow-problem";
import { roughPotentials } from "../core/optimize";
import { Outlets } from "../core/outlets";
import { cluster, explains, type Clusters, type Lines } from "./clusters";
import { CLOSED, Screen } from "./screen";
import { ScreenRoutes } from "./shortlist";
import { shipGreedily } from "./start";
const G = globalThis as any; G.P ??= {};

type Problem = FlowProblem<ScreenRoutes>;

/** What a node pays for each unit that it leaves over, and Infinity where it may not. */
function outletCost({ outlets, costs }: Problem, node: number): number {
  return outlets.penalty[node] > 0 ? Infinity : outlets.wholeCost(node, costs);
}

function linesOf(problem: Problem, side: "rows" | "columns"): Lines {
  const { cells, rows, columns, width, firstRowNode, firstColumnNode } = problem.pool.screen;
  const first = side === "rows" ? firstRowNode : firstColumnNode;
  return {
    cells,
    ...(side === "rows"
      ? { count: rows, step: width, places: columns, across: 1 }
      : { count: columns, step: 1, places: rows, across: width }),
    weight: (line) => Math.abs(problem.balance[first + line]),
    outletCost: (line) => outletCost(problem, first + line),
  };
}

/** The table between the groups' leaders, with the amounts of whole groups. Its sources are the screen's rows. */
function coarsened(problem: Problem, screen: Screen, rows: Clusters, columns: Clusters): Problem {
  const fine = problem.pool.screen;
  const stride = screen.cellOf(0, 1);
  rows.leaders.forEach((leader, row) => {
    for (let column = 0, cell = screen.cellOf(row, 0); column < screen.destinations; column++, cell += stride) {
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
  return { ...problem, balance, outlets, pool: new ScreenRoutes(screen), leafy: screen.leafy };
}

function coarsePotentials(problem: Problem, rows: Clusters, columns: Clusters): Float64Array | undefined {
  const screen = new Screen(rows.leaders.length, columns.leaders.length);
  try {
    const coarse = coarsened(problem, screen, rows, columns);
    return roughPotentials(coarse, start(coarse));
  } finally {
    screen.sweeper.release();
  }
}

/** Each line gets the highest price that leaves no gain on its routes to the other side's leaders. */
function pricesFromGroups(problem: Problem): Float64Array | undefined {
  const { cells, rows, columns, width, firstRowNode, firstColumnNode, leafy } = problem.pool.screen;
  if (columns < (G.P.least ?? 100)) return undefined;
  const size = G.P.size ?? 3;
  const columnLines = linesOf(problem, "columns");
  const columnGroups = cluster(columnLines, Math.ceil(columns / (columns > 8 * rows ? G.P.lsize ?? 8 : size)));
  if (!explains(columnLines, columnGroups)) return undefined;
  const rowGroups = cluster(linesOf(problem, "rows"), leafy ? rows : Math.ceil(rows / size));
  const potential = coarsePotentials(problem, rowGroups, columnGroups);
  if (!potential) return undefined;

  const prices = new Float64Array(rows + columns).fill(Infinity);
  const v = potential.subarray(rowGroups.leaders.length);
  const { leaders } = columnGroups;
  for (let row = 0; row < rows; row++) {
    let least = Infinity;
    for (let group = 0; group < leaders.length; group++) {
      const price = cells[row * width + leaders[group]] - v[group];
      if (price < least) least = price;
    }
    prices[firstRowNode + row] = least;
  }
  for (let group = 0; group < rowGroups.leaders.length; group++) {
    const first = rowGroups.leaders[group] * width;
    const u = -potential[group];
    for (let column = 0; column < columns; column++) {
      const price = cells[first + column] - u;
      if (price < prices[firstColumnNode + column]) prices[firstColumnNode + column] = price;
    }
  }
  return prices;
}

/** The least cost of each row, then of each column after that, shifted so that the dearest places keep the excess. */
function pricesFromLeastCosts(problem: Problem): Float64Array {
  const { screen } = problem.pool;
  const { rows, columns, firstRowNode, firstColumnNode } = screen;
  const prices = new Float64Array(rows + columns);
  const { u, v } = screen.sweeper;
  screen.sweeper.sweep(CLOSED);
  for (let row = 0; row < rows; row++) prices[firstRowNode + row] = u[row] = screen.leastOfRow(row);
  screen.sweeper.sweep(CLOSED);
  for (let column = 0; column < columns; column++) prices[firstColumnNode + column] = v[column] = screen.leastOfColumn(column);

  const { balance } = problem;
  const excess = balance.reduce((total, amount) => total + amount, 0);
  if (Math.abs(excess) <= problem.dust) return prices;
  const stride = 1 + (balance.length >> 10);
  const larger: number[] = [];
  for (let node = 0; node < balance.length; node += stride) if (outletCost(problem, node) < Infinity) larger.push(node);
  const dearness = (node: number): number => prices[node] - outletCost(problem, node);
  let left = Math.abs(excess) / stride;
  const marginal = larger.sort((a, b) => dearness(b) - dearness(a)).find((node) => (left -= Math.abs(balance[node])) <= 0) ?? larger.at(-1);
  if (marginal === undefined) return prices;
  const shift = Math.sign(excess) * dearness(marginal);
  return prices.map((price, node) => (node < screen.sources ? price - shift : price + shift));
}

/** Lists the first routes and ships along them. Returns the guess. */
export function start(problem: Problem): Float64Array {
  const { sources } = problem.pool.screen;
  const prices = pricesFromGroups(problem) ?? pricesFromLeastCosts(problem);
  const guess = new Float64Array(prices.length + 1);
  const most = problem.costs.penalty;
  for (let node = 0; node < prices.length; node++) {
    const price = Math.min(prices[node], outletCost(problem, node));
    guess[node] = Math.abs(price) < most ? (node < sources ? -1 : 1) * Math.round(price) : 0;
  }
  G.LOG?.("guessed", prices.length);
  shipGreedily(problem, guess);
  G.LOG?.("shipped");
  return guess;
}
