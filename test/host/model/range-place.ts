import { ApiError, found, invalidArgument } from "../errors";
import { ApiObject } from "../wire/members";
import {
  enclose,
  entireColumns,
  entireRows,
  fitsSheet,
  intersect,
  MAX_COLUMNS,
  MAX_ROWS,
  sizeOf,
  type Box,
} from "../workbook/box";
import { heightOf, regionAround, usedBox, widthOf } from "../workbook/geometry";
import { addressOf, type Area } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { requireExisting } from "./guards";

const MAX_CELL_COUNT = 2 ** 31 - 1;

/** The half of a range that says where it lies, and leads to other ranges. */
export abstract class RangePlace<Range extends { area: Area }> extends ApiObject {
  constructor(
    protected readonly workbook: Workbook,
    private readonly place: Area,
  ) {
    super();
    if (!fitsSheet(place)) throw invalidArgument();
  }

  protected abstract rangeAt(area: Area): Range;

  get area(): Area {
    requireExisting(this.workbook, this.place.sheet);
    return this.place;
  }

  get Address(): string {
    return addressOf(this.area);
  }

  get RowIndex(): number {
    return this.area.row;
  }

  get ColumnIndex(): number {
    return this.area.column;
  }

  get RowCount(): number {
    return this.area.rows;
  }

  get ColumnCount(): number {
    return this.area.columns;
  }

  get CellCount(): number {
    return sizeOf(this.area) > MAX_CELL_COUNT ? -1 : sizeOf(this.area);
  }

  get IsEntireColumn(): boolean {
    return this.area.rows === MAX_ROWS;
  }

  get IsEntireRow(): boolean {
    return this.area.columns === MAX_COLUMNS;
  }

  get Left(): number {
    return widthOf(this.area.sheet, 0, this.area.column);
  }

  get Top(): number {
    return heightOf(this.area.sheet, 0, this.area.row);
  }

  get Width(): number {
    return widthOf(this.area.sheet, this.area.column, this.area.columns);
  }

  get Height(): number {
    return heightOf(this.area.sheet, this.area.row, this.area.rows);
  }

  GetCell(row: number, column: number): Range {
    return this.moved({ row: this.area.row + row, column: this.area.column + column, rows: 1, columns: 1 });
  }

  GetLastCell(): Range {
    return this.GetCell(this.area.rows - 1, this.area.columns - 1);
  }

  GetRow(row: number): Range {
    if (row < 0 || row >= this.area.rows) throw invalidArgument();
    return this.moved({ row: this.area.row + row, rows: 1 });
  }

  GetColumn(column: number): Range {
    if (column < 0 || column >= this.area.columns) throw invalidArgument();
    return this.moved({ column: this.area.column + column, columns: 1 });
  }

  GetEntireRow(): Range {
    return this.moved(entireRows(this.area));
  }

  GetEntireColumn(): Range {
    return this.moved(entireColumns(this.area));
  }

  GetOffsetRange(down: number, across: number): Range {
    return this.moved({ row: this.area.row + down, column: this.area.column + across });
  }

  GetResizedRange(moreRows: number, moreColumns: number): Range {
    return this.moved({ rows: this.area.rows + moreRows, columns: this.area.columns + moreColumns });
  }

  GetAbsoluteResizedRange(rows: number, columns: number): Range {
    return this.moved({ rows, columns });
  }

  GetBoundingRect(other: Range | string): Range {
    return this.moved(enclose(this.area, this.neighbour(other)));
  }

  GetIntersectionOrNullObject(other: Range | string): Range | null {
    const box = intersect(this.area, this.neighbour(other));
    return box && this.moved(box);
  }

  GetIntersection(other: Range | string): Range {
    return found(this.GetIntersectionOrNullObject(other));
  }

  GetUsedRangeOrNullObject(valuesOnly = false): Range | null {
    const box = usedBox(this.workbook, this.area, valuesOnly);
    return box && this.moved(box);
  }

  GetUsedRange(valuesOnly = false): Range {
    return found(this.GetUsedRangeOrNullObject(valuesOnly));
  }

  GetSurroundingRegion(): Range {
    return this.moved(regionAround(this.workbook, this.GetCell(0, 0).area));
  }

  GetSpillingToRangeOrNullObject(): Range | null {
    if (sizeOf(this.area) > 1) throw new ApiError("InvalidOperation", "The range must be a single cell.");
    const [box] = this.workbook.grid.spills(this.area);
    return box?.row === this.area.row && box.column === this.area.column ? this.moved(box) : null;
  }

  protected areaOf(other: Range | string): Area {
    const area = typeof other === "string" ? this.workbook.findArea(other, this.area.sheet) : other.area;
    if (!area) throw invalidArgument();
    return area;
  }

  private neighbour(other: Range | string): Area {
    const area = this.areaOf(other);
    if (area.sheet !== this.area.sheet) throw invalidArgument();
    return area;
  }

  private moved(change: Partial<Box>): Range {
    return this.rangeAt({ ...this.area, ...change });
  }
}
