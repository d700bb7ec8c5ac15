import { solve } from "../../src/solver/solve";
import { checkPlan, startingPlan, workedSteps } from "../../src/textbook";
import { METHODS, START_RULES } from "../../src/textbook/options";
import { judgeAll, mixedProblems, problems, samples } from "../support/arbitraries";
import { awkwardCases, publishedCases } from "../support/cases";
import { near, same } from "../support/verify";
import { matrixOf, shifted, totalOf } from "./plans";

/** Limits that contradict each other leave no table to work on. */
function workOrRefuse(problem, options) {
  try {
    return workedSteps(problem, options);
  } catch (error) {
    if (error.fault?.code !== "unavailable") throw error;
    return undefined;
  }
}

function checkTables(problem, { steps, table }) {
  const sign = problem.goal === "max" ? -1 : 1;
  steps.forEach((step, k) => {
    if (k > 0 && !(sign * step.objective <= sign * steps[k - 1].objective))
      throw new Error(`table ${k} is worse`);
    if (Number.isFinite(step.objective))
      same(step.objective, totalOf(problem, matrixOf(problem, step.cells)), `table ${k}`);
    const size = table.rows.length + table.columns.length - 1;
    if ("estimates" in step && step.occupied.length !== size)
      throw new Error(`table ${k} has the wrong count`);
  });
}

function checkEnd(problem, solution, working) {
  expect(working?.status ?? "infeasible").toBe(solution.status);
  if (solution.status !== "optimal") return;
  const last = working.steps.at(-1);
  expect(last.objective).toBe(solution.objective);
  const { feasible, optimal, timeSums } = checkPlan(problem, matrixOf(problem, last.cells));
  expect([feasible, optimal, timeSums]).toEqual([true, true, undefined]);
  const listed = working.routes.reduce((total, { cost }) => total + cost, 0);
  if (problem.goal !== "time") same(listed, solution.objective, "the closing list");
}

function everyWay(problem) {
  const solution = solve(problem);
  const changes = new Set();
  for (const start of START_RULES) {
    for (const method of METHODS) {
      const working = workOrRefuse(problem, { start, method });
      checkEnd(problem, solution, working);
      if (working) checkTables(problem, working);
      for (const { kind } of working?.changes ?? []) changes.add(kind);
    }
  }
  if (solution.status !== "optimal") return "no plan";
  return ["spare", "bounded", "split"].find((kind) => changes.has(kind)) ?? "plain";
}

describe("every rule with every method reaches the fast solver's optimum", () => {
  test.each([
    ["unbalanced tables", {}],
    ["degenerate tables", { ties: true, balanced: true, maxSize: 6 }],
    ["decimals and negative costs", { decimals: true, negative: true }],
    ["maximising", { goal: "max", production: true }],
    ["closed routes", { closed: true }],
    ["shortage and surplus costs", { shortage: true, surplus: true }],
    ["minimums", { minimums: true }],
    ["least time", { goal: "time", closed: true }],
  ])("%s", (_, options) => {
    const outcomes = judgeAll(samples(problems({ minSize: 2, ...options }), 20, 1), everyWay);
    expect(outcomes.plain).toBeGreaterThan(8);
  });

  test("maximums, by splitting and in the bounded form", () => {
    const outcomes = judgeAll(
      samples(problems({ maximums: true, feasible: true, minSize: 2 }), 60, 2),
      everyWay,
    );
    expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(["split", "bounded", "spare"]));
  });

  test("all variants together", () => {
    const outcomes = judgeAll(samples(mixedProblems(), 150, 3), everyWay);
    expect(Object.keys(outcomes)).toEqual(expect.arrayContaining(["plain", "split", "no plan"]));
  });
});

describe("published and awkward problems", () => {
  const cases = [...publishedCases, ...awkwardCases];

  test.each(cases)("$id", ({ problem, optimum }) => {
    for (const start of START_RULES) {
      for (const method of METHODS) {
        const { status, steps } = workedSteps(problem, { start, method });
        const found = status === "optimal" ? steps.at(-1).objective : null;
        expect(found).toEqual(optimum === null ? null : expect.closeTo(optimum, 6));
      }
    }
  });

  test.each(
    cases.flatMap(({ id, problem, start = {} }) =>
      Object.entries(start).map(([rule, costs]) => ({ id, problem, rule, costs })),
    ),
  )("$id starts at the published cost by $rule", ({ problem, rule, costs }) =>
    expect(costs).toContain(startingPlan(problem, rule).objective),
  );
});

describe("any feasible plan", () => {
  /** Optimal plans for other costs are basic and often degenerate, and a mean of two is seldom basic. */
  function plansFor(problem) {
    const recosted = (change) => ({
      ...problem,
      cost: problem.cost.map((row, i) => row.map((c, j) => (c === null ? c : change(c, i, j)))),
    });
    const [first, second, best] = [(c, i, j) => (7 * i + 3 * j * j) % 5, (c) => 100 - c, (c) => c].map(
      (change) => matrixOf(problem, solve(recosted(change)).shipments),
    );
    const mean = (a, b) => a.map((row, i) => row.map((amount, j) => (amount + b[i][j]) / 2));
    return [first, second, best, mean(first, second), mean(first, best)];
  }

  function judge(problem) {
    const solution = solve(problem);
    return plansFor(problem).map((plan, k) => {
      const verdict = checkPlan(problem, plan);
      const total = totalOf(problem, plan);
      expect([verdict.feasible, verdict.optimal]).toEqual([true, near(total, solution.objective)]);
      same(verdict.objective, total, "the objective");
      same(verdict.saving, Math.abs(total - solution.objective), "the saving");
      if (!verdict.optimal) {
        const next = checkPlan(problem, shifted(problem, plan, verdict.nextShift));
        expect([next.feasible, verdict.nextShift.theta > 0]).toEqual([true, true]);
        expect(next.saving)[problem.goal === "time" ? "toBeLessThanOrEqual" : "toBeLessThan"](verdict.saving);
      }
      const working = workedSteps(problem, { start: plan, method: METHODS[k % 2] });
      expect(working.crossing.cycle.length === 0).toBe(verdict.basic);
      same(working.steps[0].objective, total, "the first table");
      checkTables(problem, working);
      checkEnd(problem, solution, working);
      return `${verdict.basic ? "basic" : "not basic"}, ${verdict.optimal ? "optimal" : "not optimal"}`;
    })[4];
  }

  test("is judged truly, bettered by its next shift, and worked on to the optimum", () => {
    const outcomes = judgeAll(samples(mixedProblems({ feasible: true, minSize: 2 }), 100, 4), judge);
    expect(Object.keys(outcomes)).toEqual(
      expect.arrayContaining(["basic, optimal", "not basic, optimal", "not basic, not optimal"]),
    );
  });
});
