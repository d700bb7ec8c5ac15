import { solve, solveNetwork } from "../../src";

const OPEN = [
  [1, 2],
  [3, 4],
];

test.each([
  [
    {
      supply: [300, 200],
      demand: [250, 250],
      cost: [
        [1, 1],
        [null, null],
      ],
    },
    "Destination 0 and Destination 1 need 500, but only Source 0 can reach them and it has 300: 200 short.",
  ],
  [
    {
      supply: [5, 5],
      demand: [4, 9],
      cost: [
        [1, 2],
        [null, 4],
      ],
      shortageCost: [null, null],
    },
    "Destination 0 and Destination 1 need 13 and must be served in full, but only Source 0 and Source 1 can reach them and they have 10: 3 short.",
  ],
  [
    {
      supply: [5, 5],
      demand: [5, 5],
      cost: OPEN,
      minimum: [
        [3, 0],
        [0, 0],
      ],
      maximum: [
        [2, null],
        [null, null],
      ],
    },
    "The minimum of 3 in minimum[0][0] is above the maximum of 2 in maximum[0][0].",
  ],
  [
    {
      supply: [5, 5],
      demand: [5, 5],
      cost: OPEN,
      minimum: [
        [3, 4],
        [0, 0],
      ],
    },
    "The minimums in minimum[0][0] and minimum[0][1] take 7 from Source 0, which can send only 5: 2 short.",
  ],
])("%j has no plan, and says why", (problem, message) => {
  expect(solve(problem)).toMatchObject({ status: "infeasible", message });
});

test("one stranded source is named in place of many destinations", () => {
  const demand = Array(20).fill(1);
  const cost = [demand, demand.map(() => null)];
  expect(solve({ supply: [15, 5], demand, cost }).message).toBe(
    "Source 1 must ship 5, but it can reach no demand: 5 left over.",
  );
});

test("a loop that earns without end is named", () => {
  const lanes = [
    { from: 0, to: 1, cost: 1 },
    { from: 1, to: 0, cost: -3 },
  ];
  expect(solveNetwork({ sites: [{ supply: 1 }, { demand: 1 }], lanes })).toMatchObject({
    status: "unbounded",
    message: expect.stringContaining("earns 2 a unit"),
  });
});

test.each([
  [9999, [{ from: 1, to: 1 }]],
  [1e32, [{ from: 1, to: 1 }]],
  [37, []],
])("a forced route that costs %p has the stand-ins %j", (dear, standIns) => {
  expect(
    solve({
      supply: [5, 5],
      demand: [5, 5],
      cost: [
        [4, 6],
        [null, dear],
      ],
    }).standIns,
  ).toEqual(standIns);
});
