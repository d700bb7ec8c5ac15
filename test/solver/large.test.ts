// Tables large enough for the shortlist, the coarse start and the sweep. Their potentials prove them optimal.
import { solve, solveNetwork } from "../../src";
import { balanced, families, onMap, seeded, wholeUpTo } from "../bench/families";
import { verifySolution } from "../support/verify";

const SIZE = 130;

const withCosts = (problem, change) => ({ ...problem, cost: problem.cost.map((row) => row.map(change)) });
const turned = ({ supply, demand, cost }) => ({
  supply: demand,
  demand: supply,
  cost: demand.map((_, column) => cost.map((row) => row[column])),
});

const VARIANTS = {
  plain: (problem) => problem,
  turned,
  "most profit": (problem) => ({ ...problem, goal: "max" }),
  cents: (problem) => withCosts(problem, (cost) => cost / 100),
  "closed routes": (problem, random) => withCosts(problem, (cost) => (random() < 0.45 ? null : cost)),
  limits: (problem, random) => ({
    ...problem,
    maximum: problem.cost.map((row) => row.map(() => (random() < 0.5 ? null : wholeUpTo(random, 40)))),
  }),
  "extra costs": (problem, random) => ({
    ...problem,
    demand: problem.demand.map((amount) => 2 * amount),
    productionCost: problem.supply.map(() => wholeUpTo(random, 5000)),
    shortageCost: problem.demand.map(() => wholeUpTo(random, 5000)),
  }),
};

describe.each(Object.keys(families))("the family %s", (family) => {
  test.each(Object.keys(VARIANTS))("%s is proved optimal", (variant) => {
    const random = seeded(1);
    const problem = VARIANTS[variant](families[family](random, SIZE), random);
    const solution = solve(problem);
    expect(solution.status).toBe("optimal");
    verifySolution(problem, solution);
  });

  test("no plan is quicker than the least time, and none as quick has a smaller sum", () => {
    const problem = { ...families[family](seeded(2), SIZE), goal: "time" };
    const solution = solve(problem);
    const within = (isOpen) =>
      solve({ ...withCosts(problem, (time) => (isOpen(time) ? time : null)), goal: "min" });
    expect(within((time) => time < solution.objective).status).toBe("infeasible");
    expect(verifySolution(problem, solution)).toBe(within((time) => time <= solution.objective).objective);
  });
});

test("a table and the same routes as a network have one optimum", () => {
  const { supply, demand, cost } = onMap(seeded(3), 110, 140, 0.1);
  const sites = [
    ...supply.map((amount) => ({ supply: amount })),
    ...demand.map((amount) => ({ demand: amount })),
  ];
  const lanes = cost.flatMap((row, from) =>
    row.map((rate, to) => ({ from, to: supply.length + to, cost: rate })),
  );
  expect(solveNetwork({ sites, lanes }).objective).toBe(solve({ supply, demand, cost }).objective);
});

test("a bottleneck is found among many places", () => {
  const random = seeded(4);
  const table = balanced(random, SIZE, SIZE, (row, column) =>
    column < 3 && row > 0 ? null : wholeUpTo(random, 99),
  );
  const problem = { ...table, supply: table.supply.map((amount, row) => (row === 0 ? 1 : 2 * amount)) };
  const solution = solve(problem);
  expect(solution).toMatchObject({ status: "infeasible", sources: [0], destinations: [0, 1, 2] });
  verifySolution(problem, solution);
});

test("the same input gives the same plan, whatever was solved between", () => {
  const tied = balanced(seeded(5), SIZE, SIZE, (row, column) => (row * column) % 3);
  const first = solve(tied);
  for (const make of Object.values(families)) solve(make(seeded(6), SIZE));
  expect(solve(tied)).toEqual(first);
});
