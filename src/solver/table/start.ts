import type { FlowProblem } from "../core/flow-problem";
import type { Routes } from "./routes";
import { CLOSED } from "./screen";

export function start(flow: FlowProblem, routes: Routes): Float64Array {
  const { screen, arcs } = routes;
  screen.price(new Float64Array(flow.balance.length));
  screen.propose(Infinity, 5, 2, (row, column) => {
    if (screen.cells[row * screen.width + column] < CLOSED) routes.list(screen.keyAt(row, column));
  });
  const left = flow.balance.map(Math.abs);
  const order = Array.from({ length: arcs.count }, (_, arc) => arc).sort(
    (a, b) => arcs.cost[a] - arcs.cost[b],
  );
  for (const arc of order) {
    arcs.flow[arc] = Math.min(left[arcs.tail[arc]], left[arcs.head[arc]], arcs.capacity[arc]);
    left[arcs.tail[arc]] -= arcs.flow[arc];
    left[arcs.head[arc]] -= arcs.flow[arc];
  }
  return new Float64Array(flow.balance.length + 1);
}
