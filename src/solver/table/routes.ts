import { ArcList } from "../core/arcs";
import type { CostScale } from "../core/cost-scale";
import type { ArcPool, ArcVisitor, PassResult } from "../core/flow-problem";
import { indexable, numberAt } from "../rows";
import type { AnyProblem } from "../types";
import { CLOSED, LISTED, type Screen } from "./screen";

/** Single precision holds whole numbers below this exactly. */
const EXACT_CELL = 2 ** 24;

/** The routes of a table as a pool of arcs. A route is open and unlisted when its cell on the screen is finite. */
export class Routes implements ArcPool {
  readonly arcs: ArcList;
  private readonly sign: number;

  constructor(
    private readonly problem: Pick<AnyProblem, "cost" | "goal">,
    readonly screen: Screen,
    private readonly costs: CostScale,
    readonly room: (source: number, destination: number) => number,
  ) {
    this.sign = problem.goal === "max" ? -1 : 1;
    this.arcs = new ArcList(8 * screen.rows + 4 * screen.columns);
  }

  cost(key: number): number {
    const source = (key / this.screen.destinations) | 0;
    return this.sign * numberAt(this.problem.cost[source], key - source * this.screen.destinations);
  }

  list(key: number): void {
    const { screen } = this;
    const source = (key / screen.destinations) | 0;
    const destination = key - source * screen.destinations;
    const cell = screen.cellOf(source, destination);
    const cost = this.wholeCost(key, screen.cells[cell]);
    this.arcs.add(key, source, screen.sources + destination, cost, this.room(source, destination));
    screen.cells[cell] = LISTED;
  }

  unlist(key: number): void {
    const { screen } = this;
    const source = (key / screen.destinations) | 0;
    screen.cells[screen.cellOf(source, key - source * screen.destinations)] = this.costs.whole(
      this.cost(key),
    );
  }

  quickPass(potential: Float64Array): PassResult {
    const { screen, arcs } = this;
    const exact = screen.price(potential);
    const sign = screen.turned ? -1 : 1;
    const before = arcs.count;
    screen.propose(0, 3, 2, (row, column) => {
      const cell = screen.cells[row * screen.width + column];
      if (!(cell < CLOSED)) return;
      const key = screen.keyAt(row, column);
      const rise = potential[screen.firstColumnNode + column] - potential[screen.firstRowNode + row];
      if (exact || this.wholeCost(key, cell) < sign * rise) this.list(key);
    });
    if (arcs.count > before) return "listed";
    return exact ? "proved" : "unproved";
  }

  audit(tailPrice: Float64Array, headPrice: Float64Array, visit: ArcVisitor): void {
    const { screen, sign } = this;
    const { sources, destinations, cells } = screen;
    const spare = new Float64Array(destinations);
    for (let source = 0; source < sources; source++) {
      const row = indexable(this.problem.cost[source], spare);
      const price = tailPrice[source];
      for (let destination = 0; destination < destinations; destination++) {
        const cost = sign * row[destination];
        if (
          cost + price < headPrice[sources + destination] &&
          cells[screen.cellOf(source, destination)] < CLOSED
        ) {
          visit(source * destinations + destination, source, sources + destination, cost);
        }
      }
    }
  }

  private wholeCost(key: number, cell: number): number {
    return Math.abs(cell) < EXACT_CELL ? cell : this.costs.whole(this.cost(key));
  }
}
