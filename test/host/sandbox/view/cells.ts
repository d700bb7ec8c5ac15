import {
  BorderStyleTypes,
  CellValueType,
  HorizontalAlign,
  VerticalAlign,
  WrapStrategy,
  type IBorderStyleData,
  type ICellData,
  type IRange,
  type IStyleData,
} from "@univerjs/presets";
import { cellAt, contains, type Box } from "../../workbook/box";
import { widthOf } from "../../workbook/geometry";
import { highlightOf } from "../../workbook/highlights";
import type { Area } from "../../workbook/sheet";
import type { Side, Style } from "../../workbook/styles";
import { ERROR_CODES, isError, type Value } from "../../workbook/values";
import type { Workbook } from "../../workbook/workbook";

export const PIXELS_A_POINT = 4 / 3;
/** Univer's Arial is wider than Excel's Calibri. At this size text takes about the same room. */
const FONT_SCALE = 10 / 11;
const DIGIT_POINTS = 5.6;

const ALIGN: Record<string, HorizontalAlign> = {
  Left: HorizontalAlign.LEFT,
  Center: HorizontalAlign.CENTER,
  Right: HorizontalAlign.RIGHT,
};
const VERTICAL_ALIGN: Record<string, VerticalAlign> = {
  Top: VerticalAlign.TOP,
  Center: VerticalAlign.MIDDLE,
};
const WEIGHTS: Record<string, BorderStyleTypes> = {
  Hairline: BorderStyleTypes.HAIR,
  Medium: BorderStyleTypes.MEDIUM,
  Thick: BorderStyleTypes.THICK,
};

export function rangeOf({ row, column, rows, columns }: Box): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function boxOfRange({ startRow, startColumn, endRow, endColumn }: IRange): Box {
  return {
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  };
}

function borderOf(style: Style, side: Side): IBorderStyleData | undefined {
  if (!style[`${side}Border`]) return undefined;
  const weight = WEIGHTS[style[`${side}BorderWeight`] ?? ""] ?? BorderStyleTypes.THIN;
  return { s: weight, cl: { rgb: style[`${side}BorderColor`] ?? "#000000" } };
}

function styleOf(style: Style): IStyleData {
  const all: IStyleData = {
    bg: style.fill ? { rgb: style.fill } : undefined,
    cl: style.color ? { rgb: style.color } : undefined,
    bl: style.bold ? 1 : undefined,
    it: style.italic ? 1 : undefined,
    ul: style.underline ? { s: 1 } : undefined,
    st: style.strikethrough ? { s: 1 } : undefined,
    fs: (style.size ?? 11) * FONT_SCALE,
    ff: style.fontName,
    ht: ALIGN[style.align ?? ""],
    vt: VERTICAL_ALIGN[style.verticalAlign ?? ""],
    tb: style.wrap ? WrapStrategy.WRAP : undefined,
    n: style.numberFormat ? { pattern: style.numberFormat } : undefined,
    bd: {
      t: borderOf(style, "top"),
      b: borderOf(style, "bottom"),
      l: borderOf(style, "left"),
      r: borderOf(style, "right"),
    },
  };
  // Univer takes a property that is there, though undefined, for one that is set.
  return JSON.parse(JSON.stringify(all)) as IStyleData;
}

/** Excel's General format drops the decimals that do not fit, where Univer would write 4E+02. */
function fittingFormat(value: Value, cell: Area): string | undefined {
  if (typeof value !== "number" || Math.abs(value) < 0.001) return undefined;
  const room = Math.floor(widthOf(cell.sheet, cell.column, 1) / DIGIT_POINTS) - 1;
  const decimals = room - 1 - value.toFixed(0).length;
  if (Number.isInteger(value) || String(value).length < room) return undefined;
  const [, kept = ""] = String(Number(value.toFixed(Math.min(Math.max(decimals, 0), 10)))).split(".");
  return kept ? `0.${"0".repeat(kept.length)}` : "0";
}

function contentOf(value: Value): ICellData {
  if (value === null) return { v: null, t: null };
  if (typeof value === "number") return { v: value, t: CellValueType.NUMBER };
  if (typeof value === "boolean") return { v: Number(value), t: CellValueType.BOOLEAN };
  if (isError(value)) return { v: value.error, t: CellValueType.STRING };
  return {
    v: value,
    t: /^\s*[-+=.\d]|^(true|false)$/i.test(value) ? CellValueType.FORCE_STRING : CellValueType.STRING,
  };
}

/** Marks a value as spilled to its place, so that Undo does not bring it back as a constant. */
function spillMark(row: number, column: number, { v }: ICellData): string {
  return JSON.stringify([row, column, v]);
}

/** The cells of an area as Univer is to show them, with conditional formats worked in. */
export function shownCells(workbook: Workbook, area: Area): ICellData[][] {
  const { grid } = workbook;
  const [formulas, spills] = [grid.formulas(area), grid.spills(area)];
  return grid.values(area).map((line, down) =>
    line.map((value, across) => {
      const [row, column] = [area.row + down, area.column + across];
      const cell = area.sheet.area(cellAt(row, column));
      const [content, f] = [contentOf(value), formulas[down][across]];
      const isSpilled = f === null && spills.some((box) => contains(box, cell));
      return {
        ...content,
        f,
        si: null,
        p: null,
        s: styleOf({
          numberFormat: fittingFormat(value, cell),
          ...area.sheet.styles.at(row, column),
          ...highlightOf(workbook, cell),
        }),
        custom: isSpilled ? { spilled: spillMark(row, column, content) } : null,
      };
    }),
  );
}

/** The constant that a user has left in a cell. */
export function enteredValue(cell: ICellData, row: number, column: number): Value {
  if (cell.custom?.spilled === spillMark(row, column, cell)) return null;
  const value = cell.p?.body?.dataStream.trimEnd() ?? cell.v ?? "";
  if (value === "") return null;
  if (cell.t === CellValueType.BOOLEAN) return Boolean(value);
  if (cell.t === CellValueType.NUMBER) return Number(value);
  return ERROR_CODES.includes(String(value)) ? { error: String(value) } : value;
}
