// The host has its own geometry and addresses, so that a fault in the add-in's cannot cancel itself out.

export interface Box {
  row: number;
  column: number;
  rows: number;
  columns: number;
}

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;
export const WHOLE_SHEET: Box = { row: 0, column: 0, rows: MAX_ROWS, columns: MAX_COLUMNS };

/** Whole rows or columns that are inserted before `at`, or deleted from it when `count` is negative. */
export interface Shift {
  axis: "row" | "column";
  at: number;
  count: number;
}

export function cellAt(row: number, column: number): Box {
  return { row, column, rows: 1, columns: 1 };
}

export function boxOf({ row, column, rows, columns }: Box): Box {
  return { row, column, rows, columns };
}

export function sizeOf(box: Box): number {
  return box.rows * box.columns;
}

export function entireRows(box: Box): Box {
  return { ...WHOLE_SHEET, row: box.row, rows: box.rows };
}

export function entireColumns(box: Box): Box {
  return { ...WHOLE_SHEET, column: box.column, columns: box.columns };
}

export function isUnbounded(box: Box): boolean {
  return box.rows === MAX_ROWS || box.columns === MAX_COLUMNS;
}

export function fitsSheet(box: Box): boolean {
  const whole = [box.row, box.column, box.rows, box.columns].every(Number.isInteger);
  return whole && box.rows > 0 && box.columns > 0 && contains(WHOLE_SHEET, box);
}

export function overlaps(a: Box, b: Box): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    inner.row >= outer.row &&
    inner.column >= outer.column &&
    inner.row + inner.rows <= outer.row + outer.rows &&
    inner.column + inner.columns <= outer.column + outer.columns
  );
}

function between(top: number, left: number, bottom: number, right: number): Box {
  return { row: top, column: left, rows: bottom - top, columns: right - left };
}

export function intersect(a: Box, b: Box): Box | null {
  if (!overlaps(a, b)) return null;
  return between(
    Math.max(a.row, b.row),
    Math.max(a.column, b.column),
    Math.min(a.row + a.rows, b.row + b.rows),
    Math.min(a.column + a.columns, b.column + b.columns),
  );
}

export function enclose(a: Box, b: Box): Box {
  return between(
    Math.min(a.row, b.row),
    Math.min(a.column, b.column),
    Math.max(a.row + a.rows, b.row + b.rows),
    Math.max(a.column + a.columns, b.column + b.columns),
  );
}

export function encloseAll(boxes: (Box | null)[]): Box | null {
  return boxes.reduce((all, box) => (all && box ? enclose(all, box) : (all ?? box)), null);
}

/** What is left of a box around a hole: up to four boxes. */
export function subtract(box: Box, hole: Box): Box[] {
  const cut = intersect(box, hole);
  if (!cut) return [box];
  const [cutBottom, right] = [cut.row + cut.rows, box.column + box.columns];
  return [
    between(box.row, box.column, cut.row, right),
    between(cutBottom, box.column, box.row + box.rows, right),
    between(cut.row, box.column, cutBottom, cut.column),
    between(cut.row, cut.column + cut.columns, cutBottom, right),
  ].filter((part) => sizeOf(part) > 0);
}

/** Where a box lies after a shift. It grows or shrinks around a change inside it, and is null once deleted. */
export function shiftBox(box: Box, { axis, at, count }: Shift): Box | null {
  const [extent, limit] =
    axis === "row" ? (["rows", MAX_ROWS] as const) : (["columns", MAX_COLUMNS] as const);
  if (box[extent] === limit) return box;
  const moved = (edge: number): number => Math.min(limit, Math.max(at, edge + count));
  const end = box[axis] + box[extent];
  const newStart = box[axis] >= at ? moved(box[axis]) : box[axis];
  const newEnd = end > at ? moved(end) : end;
  return newEnd > newStart ? { ...box, [axis]: newStart, [extent]: newEnd - newStart } : null;
}

export function tabulate<Item>(
  { rows, columns }: Pick<Box, "rows" | "columns">,
  itemAt: (row: number, column: number) => Item,
): Item[][] {
  const table: Item[][] = [];
  for (let row = 0; row < rows; row++) {
    const line: Item[] = [];
    for (let column = 0; column < columns; column++) line.push(itemAt(row, column));
    table.push(line);
  }
  return table;
}
