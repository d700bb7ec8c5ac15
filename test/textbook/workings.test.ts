// Each working here was derived from the methods' rules, tie rules included, without running the code.
// Cells are written as a textbook does, counting from 1: "23" is row 2, column 3.
import { startingPlan, workedSteps } from "../../src/textbook";

const _ = null;
const name = ({ from, to }) => `${from + 1}${to + 1}`;
const amounts = (cells) => cells.map((cell) => `${name(cell)}:${cell.amount}`).join(" ");
const signs = (cycle) => cycle.map((corner) => name(corner) + (corner.sign > 0 ? "+" : "-")).join(" ");
const line = (ref) => (ref ? `${ref.side} ${ref.index + 1}` : "none");
const shiftOf = ({ shift }) => shift && [signs(shift.cycle), shift.theta, name(shift.leaving)];

const sunRay = {
  supply: [15, 25, 10],
  demand: [5, 15, 15, 15],
  cost: [
    [10, 2, 20, 11],
    [12, 7, 9, 20],
    [4, 14, 16, 18],
  ],
};
const classic = {
  supply: [7, 9, 18],
  demand: [5, 8, 7, 14],
  cost: [
    [19, 30, 50, 10],
    [70, 30, 40, 60],
    [40, 8, 70, 20],
  ],
};

describe("starting plans", () => {
  const fillsOf = (problem, rule) =>
    startingPlan(problem, rule).fills.map((fill) => `${amounts([fill])} ${line(fill.struck)}`);

  test("the north-west corner strikes the row when both lines run out, and the column in the last row", () => {
    const problem = {
      supply: [5, 10],
      demand: [5, 10, 0],
      cost: [
        [1, 1, 1],
        [1, 1, 1],
      ],
    };
    expect(fillsOf(problem, "northwest")).toEqual([
      "11:5 row 1",
      "21:0 column 1",
      "22:10 column 2",
      "23:0 column 3",
    ]);
  });

  test("least cost breaks a tie by the lowest row", () => {
    expect(fillsOf(classic, "least-cost")).toEqual([
      "32:8 column 2",
      "14:7 row 1",
      "34:7 column 4",
      "23:7 column 3",
      "31:3 row 3",
      "21:2 column 1",
    ]);
  });

  test("least cost fills the dummy's cells last, although they cost 0", () => {
    const problem = { supply: [10, 10], demand: [12], cost: [[3], [2]] };
    expect(fillsOf(problem, "least-cost")).toEqual(["21:10 row 2", "11:2 column 1", "12:8 column 2"]);
  });

  test("Vogel's rule records its differences", () => {
    const { fills, objective } = startingPlan(classic, "vogel");
    expect(
      fills.map(({ differences: d, ...fill }) => [amounts([fill]), d?.rows, d?.columns, line(d?.largest)]),
    ).toEqual([
      ["32:8", [9, 10, 12], [21, 22, 10, 10], "column 2"],
      ["11:5", [9, 20, 20], [21, _, 10, 10], "column 1"],
      ["34:10", [40, 20, 50], [_, _, 10, 10], "row 3"],
      ["14:2", [40, 20, _], [_, _, 10, 50], "column 4"],
      ["23:7", [_, 20, _], [_, _, _, _], "row 2"],
      ["24:2", undefined, undefined, "none"],
    ]);
    expect(objective).toBe(779);
  });

  test("Vogel's rule takes a row before a column, though in floating point the column's difference is larger", () => {
    const problem = {
      supply: [1, 1],
      demand: [1, 1],
      cost: [
        [0.1, 0.3],
        [0.2, 0.1],
      ],
    };
    expect(0.3 - 0.1).not.toBe(0.2);
    expect(startingPlan(problem, "vogel").fills[0].differences).toEqual({
      rows: [0.2, 0.1],
      columns: [0.1, 0.2],
      largest: { side: "row", index: 0 },
    });
  });

  test("crossing out goes through the rows, then the columns, until nothing is left", () => {
    const { strikes, cycle } = startingPlan(sunRay, "northwest").crossing;
    expect(strikes.map(line)).toEqual(["row 3", "column 1", "column 3", "column 4", "row 1", "row 2"]);
    expect(cycle).toEqual([]);
  });
});

test("the method of potentials, from the north-west corner", () => {
  const { steps, routes } = workedSteps(sunRay, { start: "northwest", method: "potentials" });
  expect(
    steps.map((step) => [amounts(step.cells), step.objective, step.u, step.v, step.estimates, shiftOf(step)]),
  ).toEqual([
    [
      "11:5 12:10 22:5 23:15 24:5 34:10",
      520,
      [0, 5, 3],
      [10, 2, 4, 15],
      [
        [_, _, 16, -4],
        [-3, _, _, _],
        [-9, 9, 9, _],
      ],
      ["31+ 34- 24+ 22- 12+ 11-", 5, "11"],
    ],
    [
      "12:15 22:0 23:15 24:10 31:5 34:5",
      475,
      [0, 5, 3],
      [1, 2, 4, 15],
      [
        [9, _, 16, -4],
        [6, _, _, _],
        [_, 9, 9, _],
      ],
      ["14+ 12- 22+ 24-", 10, "24"],
    ],
    [
      "12:5 14:10 22:10 23:15 31:5 34:5",
      435,
      [0, 5, 7],
      [-3, 2, 4, 11],
      [
        [13, _, 16, _],
        [10, _, _, 4],
        [_, 5, 5, _],
      ],
      undefined,
    ],
  ]);
  expect(
    routes.map((route) => `${name(route)}:${route.amount}x${route.unitCost}=${route.cost}`).join(" "),
  ).toBe("12:5x2=10 14:10x11=110 22:10x7=70 23:15x9=135 31:5x4=20 34:5x18=90");
});

test("the stepping-stone method, from the least cost plan", () => {
  const { steps } = workedSteps(classic, { start: "least-cost", method: "stepping-stone" });
  const trialsOf = ({ trials }) => trials.map(({ cycle, estimate }) => `${signs(cycle)} = ${estimate}`);
  expect(steps.map((step) => [amounts(step.cells), step.objective, trialsOf(step), shiftOf(step)])).toEqual([
    ["14:7 21:2 23:7 31:3 32:8 34:7", 814, ["11+ 14- 34+ 31- = -11"], ["11+ 14- 34+ 31-", 3, "31"]],
    [
      "11:3 14:4 21:2 23:7 32:8 34:10",
      781,
      ["12+ 14- 34+ 32- = 32", "22+ 21- 11+ 14- 34+ 32- = -19"],
      ["22+ 21- 11+ 14- 34+ 32-", 2, "21"],
    ],
    [
      "11:5 14:2 22:2 23:7 32:6 34:12",
      743,
      [
        "12+ 14- 34+ 32- = 32",
        "31+ 34- 14+ 11- = 11",
        "13+ 14- 34+ 32- 22+ 23- = 42",
        "24+ 22- 32+ 34- = 18",
        "21+ 22- 32+ 34- 14+ 11- = 19",
        "33+ 32- 22+ 23- = 52",
      ],
      undefined,
    ],
  ]);
});

test("unloading cycles, one of them with two free + corners", () => {
  const cost = [
    [9, 2, 7],
    [3, 8, 4],
    [6, 5, 1],
  ];
  const { steps } = workedSteps(
    { supply: [10, 20, 10], demand: [15, 15, 10], cost, goal: "time" },
    { start: "northwest" },
  );
  expect(
    steps.map((step) => [amounts(step.cells), step.objective, name(step.longest), shiftOf(step)]),
  ).toEqual([
    ["11:10 21:5 22:15 32:0 33:10", 9, "11", ["11- 12+ 22- 21+", 10, "11"]],
    ["12:10 21:15 22:5 33:10", 8, "22", ["22- 23+ 33- 32+", 5, "22"]],
    ["12:10 21:15 23:5 32:5 33:5", 5, "32", undefined],
  ]);
});

test("a closed route is driven out with a symbolic M", () => {
  const problem = {
    supply: [10, 20],
    demand: [15, 15],
    cost: [
      [_, 4],
      [3, 5],
    ],
  };
  const M = (m, plus) => ({ m, plus });
  const { steps } = workedSteps(problem, { start: "northwest" });
  expect(steps.map(({ total, objective, u, v, estimates }) => [total, objective, u, v, estimates])).toEqual([
    [
      M(10, 90),
      Infinity,
      [0, M(-1, 3)],
      [M(1, 0), M(1, 2)],
      [
        [_, M(-1, 2)],
        [_, _],
      ],
    ],
    [
      110,
      110,
      [0, 1],
      [2, 4],
      [
        [M(1, -2), _],
        [_, _],
      ],
    ],
  ]);
});

test("a minimum is taken off, a maximum splits its destination, and both are undone", () => {
  const { table, steps } = workedSteps({
    supply: [30, 30],
    demand: [30, 30],
    cost: [
      [1, 5],
      [5, 1],
    ],
    minimum: [
      [0, 5],
      [0, 0],
    ],
    maximum: [
      [20, _],
      [_, _],
    ],
  });
  expect(table.rows.map((row) => row.amount)).toEqual([25, 30]);
  expect(table.columns.map(({ index, part, amount }) => [index, part, amount])).toEqual([
    [0, 1, 20],
    [0, 2, 10],
    [1, undefined, 25],
  ]);
  expect(table.cost).toEqual([
    [1, { m: 1, plus: 0 }, 5],
    [5, 5, 1],
  ]);
  expect([amounts(steps.at(-1).cells), steps.at(-1).objective]).toEqual(["11:20 12:10 21:10 22:20", 140]);
});

test("the bounded form lowers a cell that stands at its maximum", () => {
  const problem = {
    supply: [10, 10],
    demand: [10, 10],
    cost: [
      [5, 1],
      [1, 5],
    ],
    maximum: [
      [6, _],
      [7, _],
    ],
  };
  const { changes, steps } = workedSteps(problem, { start: "northwest" });
  expect(changes).toEqual([{ kind: "bounded", reason: "inexpressible" }]);
  expect(
    steps.map((step) => [amounts(step.occupied), amounts(step.full), step.objective, shiftOf(step)]),
  ).toEqual([
    ["12:4 21:4 22:6", "11:6", 68, ["11- 12+ 22- 21+", 3, "21"]],
    ["11:3 12:7 22:3", "21:7", 44, undefined],
  ]);
});

test("a plan that is not basic has its cycle broken first, in the direction that costs less", () => {
  const problem = {
    supply: [10, 10],
    demand: [10, 10],
    cost: [
      [5, 1],
      [1, 5],
    ],
  };
  const { crossing, steps } = workedSteps(problem, {
    start: [
      [4, 6],
      [6, 4],
    ],
  });
  expect(crossing.cycle.map(name)).toEqual(["11", "12", "22", "21"]);
  expect(steps.map((step) => [step.kind, amounts(step.cells), step.objective, shiftOf(step)])).toEqual([
    ["breaking", "11:4 12:6 21:6 22:4", 52, ["11- 12+ 22- 21+", 4, "11"]],
    ["potentials", "11:0 12:10 21:10", 20, undefined],
  ]);
});
