// A table as a flow problem. Its nodes are the sources and then the destinations, and each has one outlet.
import type { CostScale } from "../core/cost-scale";
import type { FlowProblem, Optimum, Outlet } from "../core/flow-problem";
import { cheapestFlow } from "../core/optimize";
import type { AnyProblem } from "../types";
import type { TableAmounts } from "./amounts";
import { Routes } from "./routes";
import { CLOSED, type Screen } from "./screen";
import { start } from "./start";

export interface Table {
  problem: AnyProblem;
  amounts: TableAmounts;
  screen: Screen;
  costs: CostScale;
  onRound?: () => void;
}

export interface TableFlow {
  flow: FlowProblem;
  optimum: Optimum;
}

/** Only the larger side may keep something back. What a source keeps back, it need not produce. */
function outletsOf({ problem, amounts }: Table): Outlet[] {
  const sources = problem.supply.length;
  const outlets: Outlet[] = [];
  for (let node = 0; node < amounts.balance.length; node++) {
    const toHub = node < sources;
    const price = toHub ? problem.surplusCost?.[node] : problem.shortageCost?.[node - sources];
    const larger = toHub ? amounts.excess > 0 : amounts.excess < 0;
    const penalty = (larger ? 0 : 1) + (price === null ? 1 : 0);
    const saving = toHub ? (problem.productionCost?.[node] ?? 0) : 0;
    outlets.push({ node, toHub, capacity: Infinity, penalty, price: price ?? 0, saving });
  }
  return outlets;
}

/** Spares the sweeps from proposing routes that can take nothing. */
export function shutFullRoutes({ amounts, screen }: Table): void {
  for (let source = 0; amounts.shutsRoutes && source < screen.sources; source++) {
    for (let destination = 0; destination < screen.destinations; destination++) {
      if (amounts.room(source, destination) === 0) screen.cells[screen.cellOf(source, destination)] = CLOSED;
    }
  }
}

/** The cheapest flow on the routes that are open on the screen. */
export function cheapestTableFlow(table: Table): TableFlow {
  const { problem, amounts, screen, costs } = table;
  const routes = new Routes(problem, screen, costs, amounts.room);
  const flow: FlowProblem = {
    balance: amounts.balance,
    outlets: outletsOf(table),
    pool: routes,
    costs,
    dust: amounts.scale.dust,
    leafy: screen.columns > 2 * screen.rows,
  };
  // Routes lead one way and a turn through the hub only undoes a shipment, so no loop is endless.
  return { flow, optimum: cheapestFlow(flow, start(flow, routes), table.onRound) as Optimum };
}
