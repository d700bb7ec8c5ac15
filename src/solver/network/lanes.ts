import { ArcList } from "../core/arcs";
import { BestOffers } from "../core/audit";
import type { CostScale } from "../core/cost-scale";
import type { ArcPool, ArcVisitor, PassResult } from "../core/flow-problem";
import type { Graph } from "./graph";

/** The arcs of a network as a pool. The shortlist starts with the cheapest arc into and out of each node. */
export class Lanes implements ArcPool {
  readonly arcs: ArcList;
  /** The whole cost of each arc that is open and unlisted, and Infinity for the rest. */
  private readonly waiting: Float64Array;
  private readonly offers: BestOffers;

  constructor(
    private readonly graph: Graph,
    costs: CostScale,
  ) {
    const { cost, room } = graph;
    this.arcs = new ArcList(8 * graph.nodes);
    this.waiting = new Float64Array(cost.length);
    for (let key = 0; key < cost.length; key++) {
      this.waiting[key] = room[key] > 0 ? costs.whole(cost[key]) : Infinity;
    }
    this.offers = new BestOffers(graph.nodes);
    this.listBelow(costs.limit + 1, new Float64Array(graph.nodes));
  }

  cost(key: number): number {
    return this.graph.cost[key];
  }

  list(key: number): void {
    const { tail, head, room } = this.graph;
    if (this.waiting[key] === Infinity) return;
    this.arcs.add(key, tail[key], head[key], this.waiting[key], room[key]);
    this.waiting[key] = Infinity;
  }

  closeAbove(ceiling: number): void {
    this.graph.cost.forEach((cost, key) => cost <= ceiling || (this.waiting[key] = Infinity));
  }

  quickPass(potential: Float64Array, ceiling = 0): PassResult {
    return this.listBelow(ceiling, potential) ? "listed" : "proved";
  }

  audit(tailPrice: Float64Array, headPrice: Float64Array, visit: ArcVisitor): void {
    const { waiting } = this;
    const { tail, head, cost } = this.graph;
    for (let key = 0; key < waiting.length; key++) {
      if (cost[key] + tailPrice[tail[key]] < headPrice[head[key]] && waiting[key] < Infinity) {
        visit(key, tail[key], head[key], cost[key]);
      }
    }
  }

  private listBelow(ceiling: number, potential: Float64Array): boolean {
    const { waiting, offers } = this;
    const { tail, head } = this.graph;
    for (let key = 0; key < waiting.length; key++) {
      const reduced = waiting[key] + potential[tail[key]] - potential[head[key]];
      if (reduced < ceiling) offers.offer(key, tail[key], head[key], reduced - ceiling);
    }
    return offers.listIn(this);
  }
}
