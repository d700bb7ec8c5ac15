import { tabulate } from "../workbook/box";
import { typedNumber } from "../workbook/typing";
import {
  BAD_NUMBER,
  BAD_VALUE,
  DIVISION_BY_ZERO,
  isError,
  NOT_AVAILABLE,
  type CellError,
  type Value,
} from "../workbook/values";

export type Matrix = Value[][];

/** Excel keeps 15 digits when it compares or prints a number. */
function rounded(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(15));
}

export function toNumber(value: Value): number | CellError {
  if (typeof value !== "string") return isError(value) ? value : Number(value);
  return (typedNumber(value)?.entry as number | undefined) ?? BAD_VALUE;
}

export function toText(value: Exclude<Value, CellError>): string {
  if (typeof value === "string") return value;
  return String(typeof value === "number" ? rounded(value) : (value ?? "")).toUpperCase();
}

export function toBoolean(value: Value): boolean | CellError {
  if (typeof value !== "string") return isError(value) ? value : Boolean(value);
  return /^(TRUE|FALSE)$/i.test(value) ? value.toUpperCase() === "TRUE" : BAD_VALUE;
}

/** Numbers come before text and text before booleans. A blank is the zero of the other side's type. */
export function compare(left: Exclude<Value, CellError>, right: Exclude<Value, CellError>): number {
  const zeroLike = (other: Value): number | string | boolean =>
    typeof other === "string" ? "" : typeof other === "boolean" ? false : 0;
  const [a, b] = [left ?? zeroLike(right), right ?? zeroLike(left)];
  const types = ["number", "string", "boolean"];
  if (typeof a !== typeof b) return types.indexOf(typeof a) - types.indexOf(typeof b);
  if (typeof a === "string") return a.localeCompare(String(b), "en", { sensitivity: "accent" });
  return rounded(Number(a)) - rounded(Number(b));
}

/** Applies a function cell by cell. A single row or column repeats, and other gaps are #N/A. */
export function broadcast(matrices: Matrix[], apply: (...values: Value[]) => Value): Matrix {
  const rows = Math.max(...matrices.map((matrix) => matrix.length));
  const columns = Math.max(...matrices.map((matrix) => matrix[0].length));
  const pick = (matrix: Matrix, row: number, column: number): Value => {
    const value = matrix[matrix.length === 1 ? 0 : row]?.[matrix[0].length === 1 ? 0 : column];
    return value === undefined ? NOT_AVAILABLE : value;
  };
  return tabulate({ rows, columns }, (row, column) =>
    apply(...matrices.map((matrix) => pick(matrix, row, column))),
  );
}

export function numeric(apply: (...numbers: number[]) => Value): (...values: Value[]) => Value {
  return (...values) => {
    const numbers = values.map(toNumber);
    const result = numbers.find(isError) ?? apply(...(numbers as number[]));
    if (typeof result !== "number") return result;
    // Adding 0 turns a negative zero, which Excel lacks, into 0.
    return Number.isFinite(result) ? result + 0 : BAD_NUMBER;
  };
}

function comparison(holds: (order: number) => boolean): (left: Value, right: Value) => Value {
  return (left, right) => (isError(left) ? left : isError(right) ? right : holds(compare(left, right)));
}

export const OPERATIONS: Record<string, (left: Value, right: Value) => Value> = {
  "+": numeric((a, b) => a + b),
  "-": numeric((a, b) => a - b),
  "*": numeric((a, b) => a * b),
  "/": numeric((a, b) => (b === 0 ? DIVISION_BY_ZERO : a / b)),
  "^": numeric((a, b) => a ** b),
  "&": (left, right) => (isError(left) ? left : isError(right) ? right : toText(left) + toText(right)),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  "<=": comparison((order) => order <= 0),
  ">": comparison((order) => order > 0),
  ">=": comparison((order) => order >= 0),
};
