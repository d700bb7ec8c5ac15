import { tabulate, type Box, type Shift } from "../workbook/box";
import type { Value } from "../workbook/values";

/** The values of one sheet, as sparse rows. */
export class Cells {
  private readonly rows: ((Value | undefined)[] | undefined)[] = [];

  get(row: number, column: number): Value {
    return this.rows[row]?.[column] ?? null;
  }

  set(row: number, column: number, value: Value): void {
    (this.rows[row] ??= [])[column] = value;
  }

  read(box: Box): Value[][] {
    return tabulate(box, (row, column) => this.get(box.row + row, box.column + column));
  }

  clear(box: Box): void {
    this.rows
      .slice(box.row, box.row + box.rows)
      .forEach((line) => line?.fill(null, box.column, box.column + box.columns));
  }

  filledBox(box: Box): Box | null {
    let [top, bottom, left, right] = [Infinity, -1, Infinity, -1];
    for (let row = box.row; row < Math.min(box.row + box.rows, this.rows.length); row++) {
      const line = this.rows[row] ?? [];
      let [first, last] = [box.column, Math.min(box.column + box.columns, line.length) - 1];
      while (first <= last && (line[first] ?? null) === null) first++;
      while (first <= last && (line[last] ?? null) === null) last--;
      if (first > last) continue;
      [top, bottom, left, right] = [Math.min(top, row), row, Math.min(left, first), Math.max(right, last)];
    }
    return bottom < 0 ? null : { row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
  }

  shift({ axis, at, count }: Shift): void {
    for (const line of (axis === "row" ? [this.rows] : this.rows) as (unknown[] | undefined)[]) {
      if (!line || at >= line.length) continue;
      if (count < 0) line.splice(at, -count);
      else line.splice(at, 0, ...new Array<undefined>(count));
    }
  }
}
