const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Cells as a table in the shape of the costs, without the dummy's. */
export function matrixOf({ supply, demand }, cells) {
  const plan = supply.map(() => demand.map(() => 0));
  for (const { from, to, amount } of cells)
    if (from < supply.length && to < demand.length) plan[from][to] += amount;
  return plan;
}

export function shifted(problem, plan, { cycle, theta }) {
  const change = matrixOf(
    problem,
    cycle.map(({ from, to, sign }) => ({ from, to, amount: sign * theta })),
  );
  return plan.map((row, i) => row.map((amount, j) => Number((amount + change[i][j]).toFixed(9))));
}

/** A plan's objective in plain floating point, straight from the problem's definition. */
export function totalOf(problem, plan) {
  const { supply, demand, cost, goal, productionCost, shortageCost, surplusCost } = problem;
  if (goal === "time")
    return Math.max(0, ...plan.flatMap((row, i) => row.map((x, j) => (x > 0 ? cost[i][j] : 0))));
  const transport = sum(plan.flatMap((row, i) => row.map((x, j) => x * (cost[i][j] ?? 0))));
  const extras = sum([
    ...supply.map(
      (a, i) => sum(plan[i]) * (productionCost?.[i] ?? 0) + (a - sum(plan[i])) * (surplusCost?.[i] ?? 0),
    ),
    ...demand.map((b, j) => (b - sum(plan.map((row) => row[j]))) * (shortageCost?.[j] ?? 0)),
  ]);
  return goal === "max" ? transport - extras : transport + extras;
}
