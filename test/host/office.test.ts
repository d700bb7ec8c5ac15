/** @jest-environment jsdom */
import { DANTZIG, startExcel } from ".";

const functions = {
  metadata: {
    allowErrorForDataTypeAny: true,
    functions: [
      {
        id: "ECHO",
        name: "ECHO",
        parameters: [{ name: "x", type: "any", dimensionality: "matrix" }],
        result: { dimensionality: "matrix" },
      },
    ],
  },
  implementations: { ECHO: (x) => x },
};
test.each([1, 2, 3])("smoke", async (n) => {
  const excel = await startExcel({ functions, language: n == 2 ? "ru-RU" : "en-US", theme: "dark" });
  excel.set("A1", DANTZIG);
  await Excel.run(async (c) => {
    const r = c.workbook.worksheets.getActiveWorksheet().getRange("A1:E4").load("values");
    await c.sync();
    expect(r.values).toEqual(DANTZIG);
  });
  await excel.type("G1", "=TRANSPORT.ECHO(A1:B2)");
  expect(excel.spill("G1")).toEqual([
    [0, "New York"],
    ["Seattle", 0.225],
  ]);
  Office.actions.associate("go", (e) => e.completed());
  await excel.pressRibbon("go");
});
