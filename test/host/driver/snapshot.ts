import { formatCells } from "../workbook/address";
import { cellAt, WHOLE_SHEET } from "../workbook/box";
import type { Sheet } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";

function cellsOf({ grid }: Workbook, sheet: Sheet): Record<string, unknown> {
  const cells: Record<string, unknown> = {};
  const box = grid.filledBox(sheet.area(WHOLE_SHEET));
  if (!box) return cells;
  const formulas = grid.formulas(sheet.area(box));
  grid.values(sheet.area(box)).forEach((line, row) =>
    line.forEach((value, column) => {
      const formula = formulas[row][column];
      if (value !== null)
        cells[formatCells(cellAt(box.row + row, box.column + column))] = formula ? { formula, value } : value;
    }),
  );
  return cells;
}

/** A sheet as plain data. Ids are left out, so that a sheet made again in the same way compares equal. */
export function snapshotOf(workbook: Workbook, sheet: Sheet): object {
  const { styles, lines } = sheet;
  const formats = [...styles.all(), ...lines.all()].map(
    ({ key, box, value }) => `${formatCells(box)} ${key}: ${String(value)}`,
  );
  const record = JSON.stringify({ ...sheet, styles: undefined, lines: undefined }, (key, value: unknown) =>
    key === "id" ? undefined : value,
  );
  return { ...(JSON.parse(record) as object), formats: formats.sort(), cells: cellsOf(workbook, sheet) };
}
