import {
  cellAt,
  contains,
  intersect,
  overlaps,
  shiftBox,
  sizeOf,
  subtract,
  tabulate,
  type Box,
  type Shift,
} from "./box";

export type Side = "top" | "bottom" | "left" | "right";
export const SIDES: Side[] = ["top", "bottom", "left", "right"];

type Borders = { [Key in `${Side}Border${"" | "Color" | "Weight"}`]?: string };

export interface Style extends Borders {
  fill?: string;
  color?: string;
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  strikethrough?: boolean;
  size?: number;
  fontName?: string;
  align?: string;
  verticalAlign?: string;
  indent?: number;
  wrap?: boolean;
  numberFormat?: string;
  locked?: boolean;
}

/** What belongs to whole rows or columns. Sizes are in points. */
export interface LineStyle {
  columnWidth?: number;
  rowHeight?: number;
  columnHidden?: boolean;
  rowHidden?: boolean;
  filteredOut?: boolean;
}

export const DEFAULT_COLUMN_WIDTH = 48;
export const DEFAULT_ROW_HEIGHT = 15;

interface Patch {
  box: Box;
  value: unknown;
}

/** Properties of cells, each kept as boxes that do not overlap, so that a million cells cost one entry. */
export class Patchwork<Properties extends object> {
  private readonly patches = new Map<keyof Properties, Patch[]>();

  /** A property given as undefined goes back to its default. */
  set(box: Box, properties: Properties): void {
    for (const [key, value] of Object.entries(properties) as [keyof Properties, unknown][]) {
      const patches = this.cut(key, box);
      if (value !== undefined) patches.push({ box, value });
    }
  }

  clear(box: Box): void {
    for (const key of this.patches.keys()) this.cut(key, box);
  }

  shift(shift: Shift): void {
    for (const [key, patches] of this.patches) {
      const moved = patches.map(({ box, value }) => ({ box: shiftBox(box, shift), value }));
      this.patches.set(
        key,
        moved.filter((patch): patch is Patch => patch.box !== null),
      );
    }
  }

  at(row: number, column: number): Properties {
    const cell = cellAt(row, column);
    const properties: Partial<Record<keyof Properties, unknown>> = {};
    for (const [key, patches] of this.patches) {
      const patch = patches.find(({ box }) => contains(box, cell));
      if (patch) properties[key] = patch.value;
    }
    return properties as Properties;
  }

  /** The parts of a box where a property is set. */
  parts<Key extends keyof Properties>(
    box: Box,
    key: Key,
  ): { box: Box; value: NonNullable<Properties[Key]> }[] {
    return (this.patches.get(key) ?? []).flatMap((patch) => {
      const part = intersect(patch.box, box);
      return part ? [{ box: part, value: patch.value as NonNullable<Properties[Key]> }] : [];
    });
  }

  /** The value that all cells of a box share, or null where they differ. */
  shared<Key extends keyof Properties, Default>(
    box: Box,
    key: Key,
    fallback: Default,
  ): NonNullable<Properties[Key]> | Default | null {
    const parts = this.parts(box, key);
    const values = new Set<NonNullable<Properties[Key]> | Default>(parts.map((part) => part.value));
    if (parts.reduce((cells, part) => cells + sizeOf(part.box), 0) < sizeOf(box)) values.add(fallback);
    return values.size === 1 ? [...values][0] : null;
  }

  table<Key extends keyof Properties>(
    box: Box,
    key: Key,
    fallback: NonNullable<Properties[Key]>,
  ): NonNullable<Properties[Key]>[][] {
    const table = tabulate(box, () => fallback);
    for (const { box: part, value } of this.parts(box, key)) {
      const left = part.column - box.column;
      for (let row = 0; row < part.rows; row++)
        table[part.row - box.row + row].fill(value, left, left + part.columns);
    }
    return table;
  }

  all(): (Patch & { key: keyof Properties })[] {
    return [...this.patches].flatMap(([key, patches]) => patches.map((patch) => ({ key, ...patch })));
  }

  private cut(key: keyof Properties, hole: Box): Patch[] {
    let patches = this.patches.get(key) ?? [];
    if (patches.some(({ box }) => overlaps(box, hole))) {
      patches = patches.flatMap(({ box, value }) =>
        subtract(box, hole).map((rest) => ({ box: rest, value })),
      );
    }
    this.patches.set(key, patches);
    return patches;
  }
}
