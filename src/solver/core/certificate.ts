// A flow is optimal when it is feasible, and potentials exist under which no arc with room has a negative reduced
// cost and no arc with flow a positive one. The last pass over the pool shows this for the unlisted arcs, which are
// empty. Here it is shown for the listed ones, from their flows alone and without trusting the tree.
import { solverText } from "../../messages/solver";
import { TransportError } from "../error";
import type { FlowProblem } from "./flow-problem";
import { imbalance } from "./outlets";

/** `reducedCost` is that of a listed arc in its stored direction, and 0 for a tie. */
export function certify({ balance, pool, dust }: FlowProblem, reducedCost: (arc: number) => number): void {
  const { arcs } = pool;
  const left = imbalance(balance, arcs);
  let sound = true;
  for (let node = 0; node < balance.length; node++) sound &&= Math.abs(left[node]) <= 2 * dust;
  for (let arc = 0; sound && arc < arcs.count; arc++) {
    const flow = arcs.flow[arc];
    const room = arcs.capacity[arc] - flow;
    const reduced = reducedCost(arc);
    sound = flow >= 0 && room >= 0 && (room === 0 || reduced >= 0) && (flow === 0 || reduced <= 0);
  }
  if (!sound) throw new TransportError({ code: "internal", reason: solverText().failedCheck });
}
