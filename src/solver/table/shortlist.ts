import { ArcList } from "../core/arcs";
import type { Pool, PassResult } from "../core/flow-problem";
import { CLOSED, LISTED, type Screen } from "./screen";

export type Room = (source: number, destination: number) => number;

/** The routes of a screen as a pool of arcs. A route is open and unlisted when its cell is finite. */
export class ScreenRoutes implements Pool {
  readonly arcs: ArcList;

  constructor(
    readonly screen: Screen,
    private readonly room?: Room,
  ) {
    this.arcs = new ArcList(10 * screen.rows + 4 * screen.columns);
  }

  /** Lists a route, unless it is closed or listed. */
  listAt(row: number, column: number): void {
    const { screen } = this;
    const cell = row * screen.width + column;
    if (!(screen.cells[cell] < CLOSED)) return;
    const source = screen.turned ? column : row;
    const destination = screen.turned ? row : column;
    const key = source * screen.destinations + destination;
    const room = this.room ? this.room(source, destination) : Infinity;
    this.arcs.add(key, source, screen.sources + destination, this.wholeCost(key, screen.cells[cell]), room);
    screen.cells[cell] = LISTED;
  }

  listAll(cells: Int32Array): void {
    for (let at = 0; at < cells.length; at += 2) this.listAt(cells[at], cells[at + 1]);
  }

  quickPass(potential: Float64Array, ceiling = 0): PassResult {
    const { screen, arcs } = this;
    const exact = screen.price(potential);
    const before = arcs.count;
    const proposed = screen.propose(ceiling, 3, 2);
    if (exact) this.listAll(proposed);
    else this.listGains(proposed, potential, ceiling);
    if (arcs.count > before) return "listed";
    return exact ? "proved" : "unproved";
  }

  protected wholeCost(_key: number, cell: number): number {
    return cell;
  }

  /** Lists those of the cells that are below the ceiling in exact arithmetic too. */
  private listGains(cells: Int32Array, potential: Float64Array, ceiling: number): void {
    const { screen } = this;
    const sign = screen.turned ? -1 : 1;
    for (let at = 0; at < cells.length; at += 2) {
      const row = cells[at];
      const column = cells[at + 1];
      const cell = screen.cells[row * screen.width + column];
      const rise = potential[screen.firstColumnNode + column] - potential[screen.firstRowNode + row];
      if (cell < CLOSED && this.wholeCost(screen.keyAt(row, column), cell) < sign * rise + ceiling)
        this.listAt(row, column);
    }
  }
}
