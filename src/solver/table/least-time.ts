import { forbiddenFlow } from "../core/outlets";
import { outletFlows } from "../core/outlets";
import { loadCosts } from "./load";
import { cheapestTableFlow, shutFullRoutes, type Table, type TableFlow } from "./model";
import { CLOSED } from "./screen";

function shortfall({ flow }: TableFlow): number {
  if (forbiddenFlow(flow) === undefined) return 0;
  return outletFlows(flow).reduce((total, amount, index) => total + amount * flow.outlets[index].penalty, 0);
}

export function quickestTableFlow(table: Table, unlimited: TableFlow): TableFlow {
  const { problem, screen, amounts } = table;
  const rows = problem.cost as ArrayLike<number | null>[];
  const timeOf = (key: number): number =>
    rows[Math.floor(key / screen.destinations)][key % screen.destinations] ?? 0;
  const floor = amounts.bound.reduce((most, key) => Math.max(most, timeOf(key)), 0);
  const all = rows.flatMap((row) =>
    Array.from(row).filter((time): time is number => time !== null && time >= floor),
  );
  const times = Float64Array.from(new Set(all)).sort();
  let best = unlimited;
  for (let low = 0, high = times.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    loadCosts(problem, screen);
    shutFullRoutes(table);
    for (let key = 0; key < screen.sources * screen.destinations; key++) {
      if (timeOf(key) <= times[middle] * (1 + 2 ** -50)) continue;
      screen.cells[screen.cellOf(Math.floor(key / screen.destinations), key % screen.destinations)] = CLOSED;
    }
    const tried = cheapestTableFlow(table);
    if (shortfall(tried) <= shortfall(unlimited) + 3 * amounts.scale.dust) [best, high] = [tried, middle];
    else low = middle + 1;
  }
  return best;
}
