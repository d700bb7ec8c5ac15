/** @jest-environment jsdom */
import { startExcel, type HostOptions, type TestExcel } from ".";

const BAD_RESULTS: Record<string, unknown> = { ragged: [[1, 2], [3]], empty: [], infinite: [[1, Infinity]] };

const implementations = {
  ECHO: (cells: unknown[][]) => cells,
  SEEN: (cells: unknown, other: unknown, { parameterAddresses }: CustomFunctions.Invocation) => [
    [JSON.stringify([cells, other]), String(parameterAddresses)],
  ],
  BAD: ([[kind]]: string[][]) => BAD_RESULTS[kind],
  FAIL: ([[code]]: CustomFunctions.ErrorCode[][]) => {
    throw code
      ? new CustomFunctions.Error(code, code === "#N/A" ? "No plan." : undefined)
      : new Error("Lost.");
  },
  SLOW: (_cells: unknown, _other: unknown, invocation: CustomFunctions.CancelableInvocation) =>
    new Promise(() => (invocation.onCanceled = onCanceled)),
};
const onCanceled = jest.fn();

function start(options: HostOptions = {}): Promise<TestExcel> {
  const matrix = { type: "any", dimensionality: "matrix" };
  const functions = Object.keys(implementations).map((id) => ({
    id,
    name: id,
    parameters: [
      { name: "cells", ...matrix },
      { name: "other", optional: true, ...matrix },
    ],
    result: matrix,
    options: { cancelable: true, requiresParameterAddresses: true },
  }));
  return startExcel({ ...options, functions: { metadata: { functions }, implementations } });
}

describe("custom functions", () => {
  it.each([
    [{ blanks: 0 }, "[[[1,0]],null]", "Sheet1!A1:B1,"],
    [{ blanks: null }, "[[[1,null]],null]", "Sheet1!A1:B1,"],
    [{ sets: { CustomFunctionsRuntime: "1.2" } }, "[[[1,0]],null]", "undefined"],
  ] as const)("get blanks, skipped arguments and addresses as with %j", async (options, args, addresses) => {
    const excel = await start(options);
    excel.set("A1", 1);
    await excel.type("A2", "=TRANSPORT.SEEN(A1:B1,)");
    expect(excel.spill("A2")).toEqual([[args, addresses]]);
  });

  it("show bad results and errors as errors, with a message only where Excel keeps it", async () => {
    const excel = await start();
    const calls = [
      'BAD("ragged")',
      'BAD("empty")',
      'BAD("infinite")',
      'FAIL("#N/A")',
      'FAIL("#NUM!")',
      'FAIL("")',
      "ECHO(1/0)",
      "UNKNOWN(1)",
    ];
    excel.set(
      "A1",
      calls.map((call) => [`=TRANSPORT.${call}`]),
    );
    await excel.settle();
    expect(excel.values("A1:A8").flat()).toEqual([
      "#VALUE!",
      "#VALUE!",
      1,
      "#N/A",
      "#NUM!",
      "#VALUE!",
      "#DIV/0!",
      "#NAME?",
    ]);
    expect(excel.value("B3")).toBe("#NUM!");
    expect([excel.errorMessage("A4"), excel.errorMessage("A6")]).toEqual(["No plan.", undefined]);
  });

  it("are busy first, spill, feed other formulas, and give way to a cell in their path", async () => {
    const excel = await start();
    excel.set("A1", [["=TRANSPORT.ECHO({1,2;3,4})", null, "=SUM(A1#)", "=INDEX(TRANSPORT.ECHO({5,6}),1,2)"]]);
    expect(excel.values("A1:D1")).toEqual([["#BUSY!", "", "#BUSY!", "#BUSY!"]]);
    await excel.settle();
    expect(excel.values("A1:D2")).toEqual([
      [1, 2, 10, 6],
      [3, 4, "", ""],
    ]);
    await excel.type("B2", "x");
    expect(excel.values("A1:B1")).toEqual([["#SPILL!", ""]]);
    excel.clear("B2");
    expect(excel.values("B2:C2")).toEqual([[4, ""]]);
    expect(excel.value("C1")).toBe(10);
  });

  it("are cancelled when their formula goes", async () => {
    const excel = await start();
    excel.set("A1", "=TRANSPORT.SLOW(1)");
    excel.set("B1", "=TRANSPORT.ECHO(1)");
    while (excel.value("B1") !== 1) await new Promise((resolve) => setTimeout(resolve, 10));
    excel.clear("A1");
    await excel.settle();
    expect(onCanceled).toHaveBeenCalledTimes(1);
  });
});

describe("built-in formulas", () => {
  let excel: TestExcel;
  beforeAll(async () => {
    excel = await startExcel();
    excel.set("A1", [
      [1, "x", null],
      [3, "4", true],
    ]);
  });

  it.each([
    ["-2^2", 4],
    ["1+2*3&4", "74"],
    ["0.1+0.2=0.3", true],
    ['"a"="A"', true],
    ["B1>1000", true],
    ['AND(C1=0,C1="")', true],
    ["B2+1", 5],
    ["B1+1", "#VALUE!"],
    ["SUM(A1:C2)", 4],
    ["SUMPRODUCT(--ISNUMBER(A1:C2))", 2],
    ["SUMPRODUCT(A1:A2,A1:B1)", "#VALUE!"],
    ['SUMIF(A1:A2,">1")', 3],
    ["IF(A1,,1/0)", 0],
    ['IFERROR(1/C1,"none")', "none"],
    ["ISNA(MATCH(2,A1:A2,0))", true],
    ["INDEX({1,2;3,4},2,1)", 3],
    ["INDEX(A1:C2,3,1)", "#REF!"],
    ["ROUND(-2.5,0)+ROUND(1.005,2)", -1.99],
    ['LEFT(TRIM("  a   b "),3)&LEFT("yz")', "a by"],
    ['LEN(TRIM("\u00a0"))', 1],
    ["SUM(A1#)", "#REF!"],
  ])("%s gives %j", (formula, expected) => {
    excel.set("E1", `=${formula}`);
    expect(excel.value("E1")).toBe(expected);
  });
});
