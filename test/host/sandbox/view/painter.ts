import * as sheets from "@univerjs/preset-sheets-core";
import {
  mergeWorksheetSnapshotWithDefault,
  ObjectMatrix,
  type FUniver,
  type ICellData,
  type IWorksheetData,
  type Nullable,
  type Worksheet,
} from "@univerjs/presets";
import { encloseAll, intersect, MAX_COLUMNS, MAX_ROWS, WHOLE_SHEET, type Box } from "../../workbook/box";
import { usedBox } from "../../workbook/geometry";
import type { Area, Sheet } from "../../workbook/sheet";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT } from "../../workbook/styles";
import type { Workbook } from "../../workbook/workbook";
import { boxOfRange, PIXELS_A_POINT, rangeOf, shownCells } from "./cells";

export const UNIT_ID = "workbook";
/** Cells are painted this far beyond the screen, and a sheet goes on this far beyond its cells. */
const MARGIN = { rows: 100, columns: 30 };

/** Makes Univer show the workbook. Only the cells near the screen are handed over, so a million cost no more than a few. */
export class Painter {
  /** While true, what happens in Univer is not the user's doing. */
  isPainting = false;
  /** What was last sent to Univer, by sheet and subject. */
  private readonly sent = new Map<string, string>();

  constructor(
    private readonly api: FUniver,
    private readonly workbook: Workbook,
  ) {}

  get shown(): sheets.FWorksheet {
    return this.api.getActiveWorkbook()!.getActiveSheet();
  }

  paint(alsoAt: Box[] = []): void {
    this.isPainting = true;
    try {
      const sheet = this.workbook.activeSheet;
      this.paintTabs();
      const used = usedBox(this.workbook, sheet.area(WHOLE_SHEET), false);
      this.paintFrame(sheet, encloseAll([used, { row: 0, column: 0, rows: 1, columns: 1 }])!);
      const boxes = [this.nearScreen(), ...alsoAt].flatMap((box) => (used && intersect(box, used)) ?? []);
      this.paintCells(boxes.map((box) => sheet.area(box)));
      this.paintSelection();
    } finally {
      this.isPainting = false;
    }
  }

  /** The user has changed Univer's cells, so they may no longer be what was sent. */
  forget(): void {
    this.sent.clear();
  }

  private run({ id }: { id: string }, params: object, sheet = this.workbook.activeSheet): void {
    this.api.syncExecuteCommand(id, { unitId: UNIT_ID, subUnitId: sheet.id, ...params });
  }

  private isNew(subject: string, content: unknown, sheet = this.workbook.activeSheet): boolean {
    const [key, json] = [sheet.id + subject, JSON.stringify(content)];
    if (this.sent.get(key) === json) return false;
    this.sent.set(key, json);
    return true;
  }

  private update(command: { id: string }, params: object, sheet?: Sheet): void {
    if (this.isNew(command.id, params, sheet)) this.run(command, params, sheet);
  }

  private paintTabs(): void {
    const book = this.api.getActiveWorkbook()!;
    this.workbook.sheets.forEach((sheet, index) => {
      if (!book.getSheetBySheetId(sheet.id))
        this.run(sheets.InsertSheetMutation, { index, sheet: emptySheet(sheet) });
      this.update(sheets.SetWorksheetNameMutation, { name: sheet.name }, sheet);
      this.update(sheets.SetWorksheetHideMutation, { hidden: Number(sheet.visibility !== "Visible") }, sheet);
    });
    if (this.shown.getSheetId() !== this.workbook.activeSheet.id)
      this.run(sheets.SetWorksheetActiveOperation, {});
    for (const subUnitId of book.getSheets().map((tab) => tab.getSheetId())) {
      if (!this.workbook.findSheet(subUnitId)) this.run(sheets.RemoveSheetMutation, { subUnitId });
    }
  }

  private paintFrame(sheet: Sheet, extent: Box): void {
    const model = this.shown.getSheet();
    const rowCount = Math.min(MAX_ROWS, extent.rows + 10 * MARGIN.rows);
    const columnCount = Math.min(MAX_COLUMNS, extent.columns + MARGIN.columns);
    if (rowCount > model.getRowCount()) this.run(sheets.SetWorksheetRowCountMutation, { rowCount });
    if (columnCount > model.getColumnCount())
      this.run(sheets.SetWorksheetColumnCountMutation, { columnCount });
    this.update(sheets.ToggleGridlinesMutation, { showGridlines: Number(sheet.showGridlines) });
    const { rows, columns } = sheet.frozen;
    this.update(sheets.SetFrozenMutation, {
      ySplit: rows,
      xSplit: columns,
      startRow: rows || -1,
      startColumn: columns || -1,
    });
    if (this.isNew("merges", sheet.merges)) {
      this.run(sheets.RemoveWorksheetMergeMutation, { ranges: [...model.getMergeData()] });
      this.run(sheets.AddWorksheetMergeMutation, { ranges: sheet.merges.map(rangeOf) });
    }
    if (this.isNew("lines", [sheet.lines.all(), rowCount, columnCount])) this.paintLines(sheet, model);
  }

  private paintLines({ lines }: Sheet, model: Worksheet): void {
    const columnData = Array.from({ length: model.getColumnCount() }, (_, column) => {
      const { columnWidth = DEFAULT_COLUMN_WIDTH, columnHidden } = lines.at(0, column);
      return { w: columnWidth * PIXELS_A_POINT, hd: Number(columnHidden === true) };
    });
    const rowData = Array.from({ length: model.getRowCount() }, (_, row) => {
      const { rowHeight, rowHidden, filteredOut } = lines.at(row, 0);
      const h = (rowHeight ?? DEFAULT_ROW_HEIGHT) * PIXELS_A_POINT;
      return { h, ia: Number(rowHeight === undefined), hd: Number(Boolean(rowHidden || filteredOut)) };
    });
    this.run(sheets.SetColDataMutation, { columnData: { ...columnData } });
    this.run(sheets.SetRowDataMutation, { rowData: { ...rowData } });
  }

  private paintCells(areas: Area[]): void {
    const cells = new ObjectMatrix<Nullable<ICellData>>();
    for (const area of areas) {
      shownCells(this.workbook, area).forEach((line, down) =>
        line.forEach((cell, across) => cells.setValue(area.row + down, area.column + across, cell)),
      );
    }
    if (!this.isNew("cells", cells.getMatrix())) return;
    this.shown
      .getSheet()
      .getCellMatrix()
      .forValue((row, column) => {
        if (!cells.getValue(row, column)) cells.setValue(row, column, null);
      });
    this.run(sheets.SetRangeValuesMutation, { cellValue: cells.getMatrix(), isOverrideStyle: true });
    this.fitRows(areas);
  }

  /** As in Excel, a row without a height of its own grows to hold wrapped or large text. */
  private fitRows(areas: Area[]): void {
    const fitted = this.shown.getSkeleton()?.calculateAutoHeightInRange(areas.map(rangeOf)) ?? [];
    if (fitted.length > 0) this.run(sheets.SetWorksheetRowAutoHeightMutation, { rowsAutoHeightInfo: fitted });
  }

  private paintSelection(): void {
    const model = this.shown.getSheet();
    const bounds = { ...WHOLE_SHEET, rows: model.getRowCount(), columns: model.getColumnCount() };
    const boxes = this.workbook.selection.flatMap((area) => intersect(area, bounds) ?? []);
    const shown = this.shown
      .getSelection()
      ?.getActiveRangeList()
      .map((range) => boxOfRange(range.getRange()));
    if (boxes.length === 0 || JSON.stringify(boxes) === JSON.stringify(shown)) return;
    const selections = boxes
      .map(rangeOf)
      .map((range) => ({ range, primary: sheets.getPrimaryForRange(range, model) }));
    this.run(sheets.SetSelectionsOperation, { selections, reveal: true });
  }

  private nearScreen(): Box {
    const { row, column, rows, columns } = boxOfRange(
      this.shown.getVisibleRange() ?? rangeOf({ row: 0, column: 0, rows: 1, columns: 1 }),
    );
    // Whole pages, so that a short scroll paints nothing.
    const start = (at: number, page: number): number => (Math.floor(at / page) - 1) * page;
    return {
      row: start(row, MARGIN.rows),
      column: start(column, MARGIN.columns),
      rows: (Math.ceil(rows / MARGIN.rows) + 3) * MARGIN.rows,
      columns: (Math.ceil(columns / MARGIN.columns) + 3) * MARGIN.columns,
    };
  }
}

export function emptySheet({ id, name }: Sheet): IWorksheetData {
  return mergeWorksheetSnapshotWithDefault({
    id,
    name,
    rowCount: 10 * MARGIN.rows,
    columnCount: MARGIN.columns,
    defaultColumnWidth: DEFAULT_COLUMN_WIDTH * PIXELS_A_POINT,
    defaultRowHeight: DEFAULT_ROW_HEIGHT * PIXELS_A_POINT,
  });
}
