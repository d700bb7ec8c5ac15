import { afterCopy } from "../formula/rewrite";
import { formatCells, sheetPrefix, type Pins } from "./address";
import { overlaps, shiftBox, subtract, type Box, type Shift } from "./box";
import { Patchwork, type LineStyle, type Style } from "./styles";

export interface Area extends Box {
  sheet: Sheet;
}

/** A conditional format. Its formula is written for the top left cell. */
export interface Rule {
  id: string;
  box: Box;
  formula: string;
  look: Style;
  stopIfTrue: boolean;
}

export interface Table {
  id: string;
  name: string;
  box: Box;
  hasHeaders: boolean;
  hasTotals: boolean;
}

/** Its place and size are in points. */
export interface Picture {
  id: string;
  name: string;
  base64: string;
  left: number;
  top: number;
  width: number;
  height: number;
  description: string;
}

/** All that a worksheet holds but its cells, which the grid keeps. */
export class Sheet {
  visibility: "Visible" | "Hidden" | "VeryHidden" = "Visible";
  showGridlines = true;
  isProtected = false;
  readonly styles = new Patchwork<Style>();
  readonly lines = new Patchwork<LineStyle>();
  merges: Box[] = [];
  /** The first has the highest priority. */
  rules: Rule[] = [];
  tables: Table[] = [];
  pictures: Picture[] = [];
  charts = 0;
  frozen = { rows: 0, columns: 0 };
  readonly pageLayout: { orientation: string; zoom: object } = {
    orientation: "Portrait",
    zoom: { scale: 100 },
  };
  /** The rows that start a printed page. */
  pageBreaks: number[] = [];

  constructor(
    readonly id: string,
    public name: string,
  ) {}

  area({ row, column, rows, columns }: Box): Area {
    return { sheet: this, row, column, rows, columns };
  }

  cutRules(hole: Box): void {
    this.rules = this.rules.flatMap((rule) => {
      if (!overlaps(rule.box, hole)) return [rule];
      return subtract(rule.box, hole).map((box, part) => ({
        ...rule,
        id: part === 0 ? rule.id : `${rule.id}.${part}`,
        box,
        formula: afterCopy(rule.formula, box.row - rule.box.row, box.column - rule.box.column),
      }));
    });
  }

  shift(shift: Shift): void {
    const moved = <Item extends { box: Box }>(item: Item): Item[] => {
      const box = shiftBox(item.box, shift);
      return box ? [Object.assign(item, { box })] : [];
    };
    this.styles.shift(shift);
    this.lines.shift(shift);
    this.merges = this.merges.flatMap((box) => shiftBox(box, shift) ?? []);
    this.rules = this.rules.flatMap(moved);
    this.tables = this.tables.flatMap(moved);
  }
}

export function addressOf(area: Area, pins?: Pins): string {
  return sheetPrefix(area.sheet.name) + formatCells(area, pins);
}

export function bodyOf({ box, hasHeaders, hasTotals }: Table): Box {
  return {
    ...box,
    row: box.row + Number(hasHeaders),
    rows: box.rows - Number(hasHeaders) - Number(hasTotals),
  };
}
