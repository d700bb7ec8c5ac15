import { invalidArgument, NotImplemented } from "../errors";
import type { Area } from "../workbook/sheet";
import type { Style } from "../workbook/styles";
import type { Workbook } from "../workbook/workbook";
import { requireUnprotected } from "./guards";

/** What a font or a fill belongs to: cells, or a conditional format. */
export interface Styled {
  get<Key extends keyof Style>(key: Key, fallback: Style[Key]): Style[Key] | null;
  set(style: Style): void;
}

const NAMED_COLORS: Record<string, string | undefined> = {
  black: "#000000",
  white: "#FFFFFF",
  red: "#FF0000",
  green: "#008000",
  blue: "#0000FF",
  yellow: "#FFFF00",
};

export function colorOf(given: string): string {
  if (/^#?[\dA-F]{6}$/i.test(given)) return `#${given.slice(-6).toUpperCase()}`;
  if (!/^[a-z]+$/i.test(given)) throw invalidArgument();
  const color = NAMED_COLORS[given.toLowerCase()];
  if (!color) throw new NotImplemented(`the colour name ${given}`);
  return color;
}

export function shared<Item>(values: Item[]): Item | null {
  return new Set(values).size === 1 ? values[0] : null;
}

export class StyledCells implements Styled {
  constructor(
    private readonly workbook: Workbook,
    private readonly areas: Area[],
  ) {}

  get<Key extends keyof Style>(key: Key, fallback: Style[Key]): Style[Key] | null {
    return shared(this.areas.map((area) => area.sheet.styles.shared(area, key, fallback)));
  }

  set(style: Style): void {
    for (const area of this.areas) {
      requireUnprotected(area.sheet);
      this.workbook.setStyle(area, style);
    }
  }
}
