import {
  checkPlan,
  costRanges,
  solve,
  solveNetwork,
  startingPlan,
  TransportError,
  workedSteps,
} from "../../src";

const TABLE = {
  supply: [5.5, 4],
  demand: [3, 6],
  cost: [
    [1.5, 2],
    [3, 1.25],
  ],
};
const NETWORK = { sites: [{ supply: 2 }, { demand: 2 }], lanes: [{ from: 0, to: 1, cost: 3 }] };

function faultOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof TransportError) return `${error.fault.code} at ${error.fault.where}`;
    throw error;
  }
  return "no fault";
}

test.each([
  [{ supply: [] }, "supply"],
  [{ supply: "5" }, "supply"],
  [{ supply: [5, -1] }, "supply[1]"],
  [{ demand: [NaN, 1] }, "demand[0]"],
  [{ demand: [1, Infinity] }, "demand[1]"],
  [{ cost: [[1, 2]] }, "cost"],
  [{ cost: [[1, 2], [3]] }, "cost[1]"],
  [
    {
      cost: [
        [1, 2],
        [3, "4"],
      ],
    },
    "cost[1][1]",
  ],
  [
    {
      cost: [
        [1, NaN],
        [3, 4],
      ],
    },
    "cost[0][1]",
  ],
  [
    {
      cost: [
        [1, 2],
        [undefined, 4],
      ],
    },
    "cost[1][0]",
  ],
  [
    {
      cost: [
        [true, 2],
        [3, 4],
      ],
    },
    "cost[0][0]",
  ],
  [
    {
      goal: "time",
      cost: [
        [1, 2],
        [-3, 4],
      ],
    },
    "cost[1][0]",
  ],
  [{ goal: "cheap" }, "goal"],
  [
    {
      minimum: [
        [0, -1],
        [0, 0],
      ],
    },
    "minimum[0][1]",
  ],
  [{ maximum: [[1, 1]] }, "maximum"],
  [{ productionCosts: [1, 2] }, "productionCost"],
  [{ productionCost: [1] }, "productionCost"],
  [{ goal: "time", productionCost: [0, 2] }, "productionCost[1]"],
])("every function refuses %j at %s", (change, where) => {
  const problem = { ...TABLE, ...change };
  const plan = [
    [3, 2],
    [0, 4],
  ];
  const calls = [solve, costRanges, startingPlan, workedSteps, (given) => checkPlan(given, plan)];
  expect(calls.map((call) => faultOf(() => call(problem)))).toEqual(calls.map(() => `invalid at ${where}`));
});

test.each(["7", undefined, NaN, -Infinity, {}, true])("%p is found anywhere in a large table", (junk) => {
  for (const closed of [false, true]) {
    const cost = Array.from({ length: 120 }, (_, row) =>
      Array.from({ length: 130 }, (_, column) =>
        closed && (row + column) % 3 === 0 ? null : 1 + ((row * column) % 17),
      ),
    );
    cost[77][128] = junk;
    const problem = { supply: Array(120).fill(13), demand: Array(130).fill(12), cost };
    expect(faultOf(() => solve(problem))).toBe("invalid at cost[77][128]");
  }
});

test.each([
  [{ lanes: [{ from: 0, to: 2, cost: 1 }] }, "lanes[0].to"],
  [{ lanes: [{ from: 0.5, to: 1, cost: 1 }] }, "lanes[0].from"],
  [{ lanes: [{ from: 0, to: 1, cost: null }] }, "lanes[0].cost"],
  [{ sites: [{ supply: 2 }, { throughput: -1 }] }, "sites[1].throughput"],
  [{ sites: [] }, "sites"],
])("a network with %j is refused at %s", (change, where) => {
  expect(faultOf(() => solveNetwork({ ...NETWORK, ...change }))).toBe(`invalid at ${where}`);
});

test("a table past the limit is refused before a cost is read", () => {
  const problem = {
    supply: Array(5001).fill(1),
    demand: Array(5000).fill(1),
    get cost() {
      throw new Error("The costs were read.");
    },
  };
  expect(faultOf(() => solve(problem))).toBe("limit at cost");
});

test("amounts that need more than 15 digits are refused", () => {
  const problem = { supply: [1e15, 0.001], demand: [1e15, 0.001], cost: TABLE.cost };
  expect(faultOf(() => solve(problem))).toBe("precision at supply[1]");
});

test("typed arrays give the answers that plain ones do", () => {
  const plain = { ...TABLE, supply: [6, 4], productionCost: [1, 2], surplusCost: [1, 0] };
  const typed = Object.fromEntries(
    Object.entries(plain).map(([field, list]) => [
      field,
      field === "cost" ? list.map((row) => Float64Array.from(row)) : Int32Array.from(list),
    ]),
  );
  const plan = [
    [3, 2],
    [0, 4],
  ];
  for (const call of [solve, costRanges, startingPlan, workedSteps, (given) => checkPlan(given, plan)])
    expect(call(typed)).toEqual(call(plain));
});

test("the input is left as it was", () => {
  const problem = {
    ...TABLE,
    minimum: [
      [1, 0],
      [0, 0],
    ],
    maximum: [
      [null, 2],
      [2, null],
    ],
  };
  const before = JSON.stringify(problem);
  solve(problem);
  expect(JSON.stringify(problem)).toBe(before);
});
