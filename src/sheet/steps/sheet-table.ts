/**
 * Draws a transportation table on a sheet. Each cell of the table takes two by two cells of the sheet: marks and
 * cost above, estimate and amount below. The borders between those four meet in the middle of the cell, so the
 * cycle can be drawn with them as a closed line.
 */
import { partOf, type Box } from "../cells/area";
import type { ReportBuilder } from "../report/builder";
import { COLORS, LOOKS, STYLES } from "../report/palette";
import type { ReportCell, Style } from "../report/report";
import { sidesOf, type Drawing, type DrawnCell, type Margin } from "./drawing";
import { textOf } from "./notation";

const LINE_HEIGHT = 15;
const MOST_HEADER_LINES = 3;
const CYCLE_COLOR = "#C50F1F";
const OUTLINE: Style = { border: { edges: "outline", color: COLORS.muted } };
const HEADER: Style = { ...STYLES.header, merge: true, wrap: true, verticalAlign: "center" };
const MARGINS: Record<Margin["kind"], Style> = {
  amounts: { bold: true },
  potentials: { bold: true, color: LOOKS.atLimit.color },
  differences: { color: COLORS.muted },
};
const CIRCLED: Record<string, string> = { "+": "⊕", "-": "⊖" };

/** The top left quarter of a cell. */
function marksOf({ sign, entering, leaving, order, limits }: DrawnCell): string {
  const shownSign = sign !== undefined && (entering || leaving) ? CIRCLED[sign] : sign?.replace("-", "−");
  return [shownSign, order === undefined ? undefined : `#${order}`, limits].filter(Boolean).join(" ");
}

/** The characters that the widest quarter of a cell needs. */
export function quarterWidth({ cells, right, below }: Drawing): number {
  const values = [
    ...cells.flat().flatMap((cell) => [marksOf(cell), cell.cost, cell.estimate ?? "", cell.amount ?? ""]),
    ...[...right, ...below].flatMap((margin) => margin.values),
  ];
  return values.reduce((width: number, value) => Math.max(width, textOf(value ?? "").length), 0);
}

/** The sheet's columns that a drawing takes, the column of names included. */
export function columnCount({ columns, right }: Drawing): number {
  return 1 + 2 * (columns.length + right.length);
}

export function rowCount({ rows, below }: Drawing): number {
  return 1 + 2 * rows.length + below.length;
}

export function headerLines({ columns }: Drawing, quarter: number): number {
  const lines = Math.max(...columns.map((name) => Math.ceil((1.15 * name.length) / (2 * quarter))));
  return Math.min(lines, MOST_HEADER_LINES);
}

function cellsOf(drawing: Drawing): ReportCell[][] {
  const { rows, columns, cells, right, below } = drawing;
  const besides = right.flatMap(() => [null, null]);
  return [
    [null, ...[...columns, ...right.map(({ title }) => title)].flatMap((title) => [title, null])],
    ...cells.flatMap((row, from) => [
      [rows[from], ...row.flatMap((cell) => [marksOf(cell) || null, cell.cost]), ...besides],
      [
        null,
        ...row.flatMap((cell) => [cell.estimate ?? null, cell.amount ?? null]),
        ...right.flatMap(({ values }) => [null, values[from]]),
      ],
    ]),
    ...below.map(({ title, values }) => [title, ...values.flatMap((value) => [null, value]), ...besides]),
  ];
}

function styleLines(builder: ReportBuilder, box: Box, { rows, columns, right, below }: Drawing): void {
  const [height, width] = [2 * rows.length, 2 * columns.length];
  builder.style(partOf(box, 1, 1, box.rows - 1, box.columns - 1), {
    align: "center",
    verticalAlign: "center",
  });
  rows.forEach((_, from) => {
    builder.style(partOf(box, 1 + 2 * from, 0, 2, box.columns), OUTLINE);
    builder.style(partOf(box, 1 + 2 * from, 0, 2, 1), { ...HEADER, align: "left" });
    builder.style(partOf(box, 1 + 2 * from, 1, 1, width), { size: 9, align: "right", verticalAlign: "top" });
  });
  [...columns, ...right].forEach((_, to) => {
    const inBody = to < columns.length;
    builder.style(partOf(box, 0, 1 + 2 * to, inBody ? box.rows : 1 + height, 2), OUTLINE);
    builder.style(partOf(box, 0, 1 + 2 * to, 1, 2), { ...HEADER, align: "center" });
    const look = inBody
      ? { size: 9, italic: true, color: LOOKS.atLimit.color, align: "left" as const }
      : undefined;
    if (look) builder.style(partOf(box, 1, 1 + 2 * to, height, 1), look);
    else builder.style(partOf(box, 1, 2 + 2 * to, height, 1), MARGINS[right[to - columns.length].kind]);
  });
  below.forEach(({ kind }, k) => {
    builder.style(partOf(box, 1 + height + k, 0, 1, 1 + width), { ...OUTLINE, ...MARGINS[kind] });
    builder.style(partOf(box, 1 + height + k, 0), STYLES.header);
  });
}

function styleCell(builder: ReportBuilder, box: Box, cell: DrawnCell): void {
  const [marks, cost, amount] = [partOf(box, 0, 0), partOf(box, 0, 1), partOf(box, 1, 1)];
  const look = cell.entering
    ? LOOKS.tie
    : cell.leaving
      ? LOOKS.short
      : cell.amount === undefined
        ? null
        : LOOKS.used;
  if (look) builder.style(box, { fill: look.fill });
  if (cell.amount !== undefined) builder.style(amount, { bold: true, ...(cell.full && { underline: true }) });
  if (cell.struck) builder.style(cost, { strikethrough: true, color: COLORS.muted });
  if (cell.sign)
    builder.style(marks, { bold: true, italic: false, size: 11, color: CYCLE_COLOR, align: "center" });
}

/** About how many styles a drawing takes, which is what makes a sheet slow to write. */
export function styleCount({ rows, columns, cells, cycle }: Drawing): number {
  const marked = cells.flat().filter((cell) => cell.amount !== undefined || cell.struck).length;
  return 3 * (rows.length + columns.length) + 2 * (marked + cycle.length);
}

export function putDrawing(builder: ReportBuilder, drawing: Drawing, quarter: number): void {
  const box = builder.at(0, 0, rowCount(drawing), columnCount(drawing));
  const boxOf = (from: number, to: number): Box => partOf(box, 1 + 2 * from, 1 + 2 * to, 2, 2);
  builder.put(box, cellsOf(drawing));
  const lines = headerLines(drawing, quarter);
  if (lines > 1) builder.rowHeight(box.row, lines * LINE_HEIGHT);
  styleLines(builder, box, drawing);
  drawing.cells.forEach((row, from) => row.forEach((cell, to) => styleCell(builder, boxOf(from, to), cell)));
  for (const [start, end] of sidesOf(drawing.cycle)) {
    const corner = boxOf(start.from, start.to);
    const across = start.from === end.from;
    const side = across
      ? partOf(corner, 0, 1, 1, 2 * (end.to - start.to))
      : partOf(corner, 1, 0, 2 * (end.from - start.from), 1);
    builder.style(side, { border: { edges: across ? "bottom" : "right", color: CYCLE_COLOR, thick: true } });
  }
  builder.gap(box.rows);
}
