/** @jest-environment jsdom */
import { DANTZIG, startExcel } from ".";

/** Runs one batch on the sheet in front. */
function onSheet<Result>(
  queue: (sheet: Excel.Worksheet) => Result,
  options: Excel.RunOptions = {},
): Promise<Result> {
  return Excel.run(options, async (context) => {
    const result = queue(context.workbook.worksheets.getActiveWorksheet());
    await context.sync();
    return result;
  });
}

function write(address: string, values: unknown[][], options?: Excel.RunOptions): Promise<unknown> {
  return onSheet((sheet) => (sheet.getRange(address).values = values), options);
}

const refusal = (code: string) => expect.objectContaining({ code });

describe("writing", () => {
  it("reads text as if it were typed", async () => {
    const excel = await startExcel();
    const typed = [
      "=1+1",
      "-North",
      "007",
      "1/2/2020",
      "12:00",
      "5%",
      "true",
      "#N/A",
      "'007",
      "'=1+1",
      "Oslo",
    ];
    await write("A1:K1", [typed]);
    expect(excel.values("A1:K1")).toEqual([
      [2, "#NAME?", 7, 43832, 0.5, 0.05, true, "#N/A", "007", "=1+1", "Oslo"],
    ]);
    expect(excel.text("D1")).toBe("1/2/2020");
    await expect(write("A2", [["=SUM("]])).rejects.toEqual(refusal("InvalidArgument"));
  });

  it("leaves a cell alone for null, clears it for empty text, and keeps text in a text format", async () => {
    const excel = await startExcel();
    excel.set("A1", [[1, 2, 3]]);
    excel.setNumberFormat("C1", "@");
    await write("A1:C1", [[null, "", "007"]]);
    expect(excel.values("A1:C1")).toEqual([[1, "", "007"]]);
  });

  it("refuses wrong shapes, and keeps what the batch did before", async () => {
    const excel = await startExcel();
    for (const values of [
      [[1, 2]],
      [[1, 2], [3]],
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
    ]) {
      await expect(write("A1:B2", values)).rejects.toEqual(refusal("InvalidArgument"));
    }
    const batch = onSheet((sheet) =>
      ["D1:E1", "D2:D3", "D4:E4"].map((address) => (sheet.getRange(address).values = [[1, 2]])),
    );
    await expect(batch).rejects.toEqual(refusal("InvalidArgument"));
    expect(excel.used()).toEqual([[1, 2]]);
  });

  it("refuses a protected sheet, but for its unlocked cells, and a protected workbook", async () => {
    const excel = await startExcel();
    excel.setStyle("B1", { locked: false });
    excel.protectSheet();
    excel.protectWorkbook();
    await expect(write("A1:B1", [[1, 2]])).rejects.toEqual(refusal("AccessDenied"));
    await expect(onSheet((sheet) => (sheet.getRange("B1").format.font.bold = true))).rejects.toEqual(
      refusal("AccessDenied"),
    );
    await expect(onSheet((sheet) => sheet.context.workbook.worksheets.add())).rejects.toEqual(
      refusal("AccessDenied"),
    );
    await write("B1", [[3]]);
    expect(excel.values("A1:B1")).toEqual([["", 3]]);
  });

  it("fails while a cell is being edited, unless the batch asks to wait", async () => {
    const excel = await startExcel();
    excel.startEditing();
    await expect(write("A1", [[1]])).rejects.toEqual(refusal("InvalidOperationInCellEditMode"));
    const waiting = write("A1", [[2]], { delayForCellEdit: true });
    await excel.settle();
    expect(excel.value("A1")).toBe("");
    excel.stopEditing();
    await waiting;
    expect(excel.value("A1")).toBe(2);
  });
});

describe("limits", () => {
  it("refuses a request or a response of over 5 MB, counted in bytes", async () => {
    const excel = await startExcel();
    const rows = (count: number) => Array.from({ length: count }, () => ["я".repeat(30_000)]);
    await expect(write("A1:A90", rows(90))).rejects.toEqual(refusal("RequestPayloadSizeLimitExceeded"));
    expect(excel.used()).toEqual([]);
    excel.set("A1", rows(90));
    await expect(onSheet((sheet) => sheet.getRange("A1:A90").load("values"))).rejects.toEqual(
      refusal("ResponsePayloadSizeLimitExceeded"),
    );
    expect((await onSheet((sheet) => sheet.getRange("A1:A85").load("values"))).values).toHaveLength(85);
  });

  it("reads whole columns as null, and gives no one range for several areas", async () => {
    const excel = await startExcel();
    expect((await onSheet((sheet) => sheet.getRange("A:A").load("values"))).values).toBeNull();
    excel.select("A1,C3");
    await expect(
      onSheet((sheet) => sheet.context.workbook.getSelectedRange().load("address")),
    ).rejects.toEqual(refusal("InvalidSelection"));
  });

  it("has no member that is newer than its edition", async () => {
    await startExcel({ excelApi: "1.9" });
    await expect(onSheet((sheet) => sheet.getRange("A1").getMergedAreasOrNullObject())).rejects.toEqual(
      refusal("ApiNotFound"),
    );
  });

  it("fails loudly on what it lacks, even when the caller swallows the error", async () => {
    const excel = await startExcel();
    await onSheet((sheet) => (sheet.tabColor = "#FF0000")).catch(() => undefined);
    await expect(excel.settle()).rejects.toThrow("does not implement Worksheet.TabColor");
    await expect(excel.type("A1", "=BESSELJ(1,1)")).rejects.toThrow(
      "does not implement the function BESSELJ",
    );
  });
});

describe("the workbook", () => {
  it("moves names, formulas and rules with their cells, and keeps them when the add-in restarts", async () => {
    const first = await startExcel();
    first.set("A1", DANTZIG);
    first.addName("Supply", "=Sheet1!$E$2:$E$3");
    first.set("G1", "=SUM(Supply)-SUM(B4:D4)");
    first.addRule("E2:E3", "=E2>500", { bold: true });
    first.insert("3:3");
    first.renameSheet("Sheet1", "Bob's");
    const excel = await first.reopen();
    expect(excel.names()[0].formula).toBe("='Bob''s'!$E$2:$E$4");
    expect([excel.formula("G1"), excel.value("G1")]).toEqual(["=SUM(Supply)-SUM(B5:D5)", 50]);
    expect([excel.highlight("E2"), excel.highlight("E4")]).toEqual([{}, { bold: true }]);
    excel.remove("E:E");
    expect(excel.value("F1")).toBe("#REF!");
  });

  it("finds the region around a cell, across corners too", async () => {
    const excel = await startExcel();
    excel.set("B2", [[1], [null, 2, 3], [], [4]]);
    expect(
      (await onSheet((sheet) => sheet.getRange("B2").getSurroundingRegion().load("address"))).address,
    ).toBe("Sheet1!B2:D3");
  });

  it("tells of edits, of the cells that were calculated, and of sheets", async () => {
    const excel = await startExcel();
    excel.addSheet("Other");
    await excel.type("Other!C1", "=Sheet1!A1:A2");
    const heard: unknown[] = [];
    const note = async (event: { type: string; address?: string }) =>
      void heard.push([event.type, event.address]);
    await onSheet(
      ({
        context: {
          workbook: { worksheets },
        },
      }) => {
        worksheets.onChanged.add(note);
        worksheets.onCalculated.add(note);
        worksheets.onNameChanged.add(note);
        worksheets.onDeleted.add(note);
      },
    );
    await excel.type("A1", "1");
    excel.deleteSheet("Other");
    excel.renameSheet("Sheet1", "Data");
    await excel.settle();
    expect(heard).toEqual([
      ["WorksheetChanged", "A1"],
      ["WorksheetCalculated", "C1:C2"],
      ["WorksheetDeleted", undefined],
      ["WorksheetNameChanged", undefined],
    ]);
  });
});
