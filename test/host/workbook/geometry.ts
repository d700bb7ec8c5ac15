import {
  enclose,
  encloseAll,
  intersect,
  isUnbounded,
  MAX_COLUMNS,
  MAX_ROWS,
  subtract,
  WHOLE_SHEET,
  type Box,
} from "./box";
import type { Area, Sheet } from "./sheet";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT } from "./styles";
import type { Workbook } from "./workbook";

/** In points. */
export function widthOf(sheet: Sheet, column: number, columns: number): number {
  return sheet.lines
    .parts({ row: 0, column, rows: MAX_ROWS, columns }, "columnWidth")
    .reduce(
      (width, { box, value }) => width + box.columns * (value - DEFAULT_COLUMN_WIDTH),
      columns * DEFAULT_COLUMN_WIDTH,
    );
}

/** In points. */
export function heightOf(sheet: Sheet, row: number, rows: number): number {
  return sheet.lines
    .parts({ row, column: 0, rows, columns: MAX_COLUMNS }, "rowHeight")
    .reduce(
      (height, { box, value }) => height + box.rows * (value - DEFAULT_ROW_HEIGHT),
      rows * DEFAULT_ROW_HEIGHT,
    );
}

/** Unless only values count, a cell that merely has a format is used too. */
export function usedBox(workbook: Workbook, area: Area, valuesOnly: boolean): Box | null {
  const formatted = valuesOnly
    ? []
    : [...area.sheet.styles.all().map(({ box }) => box), ...area.sheet.merges];
  const inside = formatted.filter((box) => !isUnbounded(box)).map((box) => intersect(box, area));
  return encloseAll([workbook.grid.filledBox(area), ...inside]);
}

/** The block of cells around one cell that blank rows and columns bound. */
export function regionAround({ grid }: Workbook, cell: Area): Box {
  for (let region: Box = cell; ;) {
    const { row, column, rows, columns } = region;
    const wider = intersect(
      { row: row - 1, column: column - 1, rows: rows + 2, columns: columns + 2 },
      WHOLE_SHEET,
    )!;
    const touching = encloseAll(subtract(wider, region).map((edge) => grid.filledBox(cell.sheet.area(edge))));
    if (!touching) return region;
    region = enclose(region, touching);
  }
}
