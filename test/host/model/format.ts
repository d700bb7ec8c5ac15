import { oneOf } from "../errors";
import { entireColumns, entireRows, type Box } from "../workbook/box";
import type { Area } from "../workbook/sheet";
import { DEFAULT_COLUMN_WIDTH, DEFAULT_ROW_HEIGHT, type LineStyle } from "../workbook/styles";
import type { Workbook } from "../workbook/workbook";
import { ApiObject } from "../wire/members";
import { BordersApi } from "./borders";
import { FillApi, FontApi } from "./font-and-fill";
import { requireUnprotected, within } from "./guards";
import { shared, StyledCells, type Styled } from "./styled";

const ALIGNMENTS = [
  "General",
  "Left",
  "Center",
  "Right",
  "Fill",
  "Justify",
  "CenterAcrossSelection",
  "Distributed",
];
const MAX_COLUMN_WIDTH = 1342.5;
const MAX_ROW_HEIGHT = 409.5;

class FormatProtectionApi extends ApiObject {
  constructor(private readonly target: Styled) {
    super();
  }

  get Locked(): boolean | null | undefined {
    return this.target.get("locked", true);
  }
  set Locked(locked: boolean) {
    this.target.set({ locked });
  }
}

export class RangeFormatApi extends ApiObject {
  readonly Fill: FillApi;
  readonly Font: FontApi;
  readonly Borders: BordersApi;
  readonly Protection: FormatProtectionApi;
  private readonly cells: Styled;

  constructor(
    private readonly workbook: Workbook,
    private readonly areas: Area[],
  ) {
    super();
    this.cells = new StyledCells(workbook, areas);
    this.Fill = new FillApi(this.cells);
    this.Font = new FontApi(this.cells);
    this.Borders = new BordersApi(workbook, areas);
    this.Protection = new FormatProtectionApi(this.cells);
  }

  get HorizontalAlignment(): string | null | undefined {
    return this.cells.get("align", "General");
  }
  set HorizontalAlignment(align: string) {
    this.cells.set({ align: oneOf(align, ALIGNMENTS) });
  }

  get VerticalAlignment(): string | null | undefined {
    return this.cells.get("verticalAlign", "Bottom");
  }
  set VerticalAlignment(align: string) {
    this.cells.set({ verticalAlign: oneOf(align, ["Top", "Center", "Bottom", "Justify", "Distributed"]) });
  }

  get WrapText(): boolean | null | undefined {
    return this.cells.get("wrap", false);
  }
  set WrapText(wrap: boolean) {
    this.cells.set({ wrap });
  }

  get ColumnWidth(): number | null {
    return shared(
      this.areas.map((area) => area.sheet.lines.shared(area, "columnWidth", DEFAULT_COLUMN_WIDTH)),
    );
  }
  set ColumnWidth(width: number) {
    this.setLines(entireColumns, { columnWidth: within(width, 0, MAX_COLUMN_WIDTH) });
  }

  get RowHeight(): number | null {
    return shared(this.areas.map((area) => area.sheet.lines.shared(area, "rowHeight", DEFAULT_ROW_HEIGHT)));
  }
  set RowHeight(height: number) {
    this.setLines(entireRows, { rowHeight: within(height, 0, MAX_ROW_HEIGHT) });
  }

  get UseStandardWidth(): boolean {
    return this.ColumnWidth === DEFAULT_COLUMN_WIDTH;
  }
  set UseStandardWidth(standard: boolean) {
    if (standard) this.setLines(entireColumns, { columnWidth: undefined });
  }

  get UseStandardHeight(): boolean {
    return this.RowHeight === DEFAULT_ROW_HEIGHT;
  }
  set UseStandardHeight(standard: boolean) {
    if (standard) this.setLines(entireRows, { rowHeight: undefined });
  }

  private setLines(linesOf: (box: Box) => Box, style: LineStyle): void {
    for (const area of this.areas) {
      requireUnprotected(area.sheet);
      this.workbook.setLines(area.sheet.area(linesOf(area)), style);
    }
  }
}
