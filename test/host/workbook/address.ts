import { fitsSheet, MAX_COLUMNS, MAX_ROWS, sizeOf, type Box } from "./box";

/** Which of a reference's edges carry a `$`. */
export interface Pins {
  top: boolean;
  left: boolean;
  bottom: boolean;
  right: boolean;
}

const NO_PINS: Pins = { top: false, left: false, bottom: false, right: false };
export const ALL_PINS: Pins = { top: true, left: true, bottom: true, right: true };

const CORNER = /^(?:(\$?)([A-Z]{1,3}))?(?:(\$?)(\d+))?$/i;

function letters(column: number): string {
  let name = "";
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    name = String.fromCharCode(65 + ((rest - 1) % 26)) + name;
  }
  return name;
}

function columnOf(name: string): number {
  let number = 0;
  for (const letter of name.toUpperCase()) number = number * 26 + parseInt(letter, 36) - 9;
  return number - 1;
}

function span(from: number, to: number): [start: number, length: number] {
  return [Math.min(from, to), Math.abs(to - from) + 1];
}

/** Reads `B2`, `$B$2:D5`, `B:D` or `2:5`. */
export function parseCells(text: string): { box: Box; pins: Pins } | null {
  const corners = text.split(":").map((corner) => CORNER.exec(corner));
  const [first, last = first] = corners;
  if (!first || !last || corners.length > 2) return null;
  const [hasColumns, hasRows] = [Boolean(first[2]), Boolean(first[4])];
  if (hasColumns !== Boolean(last[2]) || hasRows !== Boolean(last[4])) return null;
  if (!(hasColumns && hasRows) && (corners.length === 1 || hasColumns === hasRows)) return null;
  const [row, rows] = hasRows ? span(Number(first[4]) - 1, Number(last[4]) - 1) : [0, MAX_ROWS];
  const [column, columns] = hasColumns ? span(columnOf(first[2]), columnOf(last[2])) : [0, MAX_COLUMNS];
  const box = { row, column, rows, columns };
  const pins = { left: first[1] !== "", top: first[3] !== "", right: last[1] !== "", bottom: last[3] !== "" };
  return fitsSheet(box) ? { box, pins } : null;
}

export function formatCells(box: Box, pins: Pins = NO_PINS): string {
  const pin = (edge: keyof Pins): string => (pins[edge] ? "$" : "");
  const left = pin("left") + letters(box.column);
  const right = pin("right") + letters(box.column + box.columns - 1);
  const top = `${pin("top")}${box.row + 1}`;
  const bottom = `${pin("bottom")}${box.row + box.rows}`;
  if (box.columns === MAX_COLUMNS) return `${top}:${bottom}`;
  if (box.rows === MAX_ROWS) return `${left}:${right}`;
  return sizeOf(box) === 1 ? left + top : `${left}${top}:${right}${bottom}`;
}

export function sheetPrefix(name: string): string {
  const bare = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) && !parseCells(name) && !/^(R\d*)?(C\d*)?$/i.test(name);
  return bare ? `${name}!` : `'${name.replaceAll("'", "''")}'!`;
}

/** Splits `'My sheet'!B2` into the sheet's name and the rest. */
export function splitAddress(address: string): { sheetName?: string; local: string } {
  const parts = /^(?:'((?:[^']|'')+)'|([^'!]+))!(.*)$/.exec(address);
  if (!parts) return { local: address };
  return { sheetName: parts[2] ?? parts[1].replaceAll("''", "'"), local: parts[3] };
}

/** Splits `A1:B2, 'a,b'!D4` at the commas between areas. */
export function splitAreas(address: string): string[] {
  return (address.match(/(?:'[^']*'|[^,'])+/g) ?? [""]).map((part) => part.trim());
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
