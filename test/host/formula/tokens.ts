import { parseCells, splitAddress, type Pins } from "../workbook/address";
import type { Box } from "../workbook/box";

export interface Reference {
  sheetName?: string;
  box: Box;
  pins: Pins;
}

export type Token = { text: string } & (
  | { kind: "space" | "text" | "error" | "number" | "call" | "column" | "symbol" | "unknown" }
  | { kind: "reference"; reference: Reference }
  | { kind: "name"; sheetName?: string; name: string }
);

const WORD = String.raw`[\p{L}_\\][\p{L}\d_.\\]*`;
const SHEET = String.raw`(?:(?:'(?:[^']|'')+'|${WORD})!)?`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const CELLS = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)`;

const PATTERNS = {
  space: String.raw`\s+`,
  text: `"(?:[^"]|"")*"`,
  error: String.raw`${SHEET}#REF!(?:${CELLS}|#REF!)?|#N/A|#NAME\?|#[A-Z/0]+!`,
  call: String.raw`${WORD}\(`,
  column: String.raw`${WORD}\[(?:[^\[\]]|\[[^\]]*\])*\]`,
  reference: String.raw`${SHEET}${CELLS}(?![\p{L}\d_.!])`,
  number: String.raw`(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?`,
  name: SHEET + WORD,
  symbol: "<>|<=|>=|[-+*/^&=<>%(){},;:#@]",
  unknown: ".",
};
const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind]})`).join("|"), "gisu");

/** The texts of the tokens add up to the formula, so that it can be put together again. */
export function tokenize(formula: string): Token[] {
  return [...formula.matchAll(TOKEN)].map((match): Token => {
    const [text, ...groups] = match;
    const kind = KINDS[groups.findIndex((group) => group !== undefined)];
    if (kind !== "reference" && kind !== "name") return { kind, text };
    const { sheetName, local } = splitAddress(text);
    const cells = parseCells(local);
    if (cells) return { kind: "reference", text, reference: { sheetName, ...cells } };
    return { kind: "name", text, sheetName, name: local };
  });
}
