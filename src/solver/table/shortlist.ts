import { ArcList } from "../core/arcs";
import type { Pool, PassResult } from "../core/flow-problem";
import { CLOSED, LISTED, type Screen } from "./screen";
const G = globalThis as any; G.P ??= {};

export type Room = (source: number, destination: number) => number;

/** Draws from a table to tell how many of its routes are worth using. */
const POLL = 1024;

/** The routes of a screen as a pool of arcs. A route is open and unlisted when its cell is finite. */
export class ScreenRoutes implements Pool {
  readonly arcs: ArcList;
  private drawn = 0;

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

  quickPass(potential: Float64Array): PassResult {
    const { screen, arcs } = this;
    const exact = screen.price(potential);
    const sign = screen.turned ? -1 : 1;
    const before = arcs.count;
    const offer = (row: number, column: number): void => {
      const cell = screen.cells[row * screen.width + column];
      if (!(cell < CLOSED)) return;
      const rise = potential[screen.firstColumnNode + column] - potential[screen.firstRowNode + row];
      if (exact || this.wholeCost(screen.keyAt(row, column), cell) < sign * rise) this.listAt(row, column);
    };
    this.drawLots(offer);
    screen.propose(0, G.P.pr ?? 3, G.P.pc ?? 2, offer);
    if (arcs.count > before) return "listed";
    return exact ? "proved" : "unproved";
  }

  protected wholeCost(_key: number, cell: number): number {
    return cell;
  }

  /**
   * While the potentials are far out, a great many routes are worth using, and the best of them all lead to the
   * same few places. A random choice among them then cuts their number far faster (Clarkson's sampling).
   */
  private drawLots(offer: (row: number, column: number) => void): void {
    const { rows, columns } = this.screen;
    const nodes = rows + columns;
    if (rows * columns < 16 * POLL) return;
    const share = this.draw(POLL, offer) / POLL;
    G.LOG?.("share", share);
    if (share * rows * columns > (G.P.many ?? 8) * nodes) this.draw(((G.P.lots ?? 3) * nodes) / share, offer);
  }

  private draw(times: number, offer: (row: number, column: number) => void): number {
    const { rows, columns, width, cells, sweeper } = this.screen;
    const { u, v } = sweeper;
    let hits = 0;
    let state = this.drawn;
    for (let time = 0; time < times; time++) {
      state = (Math.imul(state, 1664525) + 1013904223) | 0;
      const row = Math.floor((time * rows) / times);
      const column = Math.floor(((state >>> 8) * columns) / 2 ** 24);
      if (!(cells[row * width + column] - v[column] < u[row])) continue;
      offer(row, column);
      hits++;
    }
    this.drawn = state;
    return hits;
  }
}
