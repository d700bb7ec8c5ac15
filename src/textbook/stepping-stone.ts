/**
 * The stepping-stone (distribution) method. A free cell's estimate is the cost of the + corners of its cycle less
 * that of the - corners. The free cells are tried from the cheapest up, and the first negative one enters.
 */
import { cycleOf } from "./basis";
import type { Estimate, Pricing } from "./improve";
import { costOf } from "./table";

export const priceBySteppingStone: Pricing = (table, tree, free, gainOf) => {
  const estimates: Estimate[] = [];
  const entering = free.find((cell) => {
    const sum = cycleOf(tree, cell).reduce(
      (sum, corner, k) => (k % 2 === 0 ? sum + costOf(table, corner) : sum - costOf(table, corner)),
      0n,
    );
    const entry = { cell, estimate: table.costs.settle(sum) };
    estimates.push(entry);
    return gainOf(entry) > 0n;
  });
  return { test: { kind: "stepping-stone", estimates, tree }, entering };
};
