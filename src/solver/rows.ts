// Reading the caller's rows. A JavaScript engine stores an array of numbers unboxed, but an indexed read that has
// once met an array holding null will convert every later array to boxed numbers: many times slower, and three
// times the memory. `at` never converts. So rows are read through here, and only the long rows without a null are
// ever indexed.

export type Row = (number | null)[] | Float64Array;

const LONG_ROW = 64;

/** An entry, with NaN for null. */
export function numberAt(row: Row, column: number): number {
  return (Array.isArray(row) ? row.at(column) : row[column]) ?? NaN;
}

export function hasNull(row: Row): boolean {
  return Array.isArray(row) && row.includes(null);
}

/**
 * A row that is safe to index: itself, or its copy in `spare`, with NaN for null. In a copy, whatever is neither
 * a number nor null becomes Infinity, which no table may hold.
 */
export function indexable(row: Row, spare: Float64Array): ArrayLike<number> {
  if (!Array.isArray(row)) return row;
  if (row.length >= LONG_ROW && !hasNull(row)) return row as number[];
  for (let column = 0; column < row.length; column++) {
    const entry = row.at(column);
    spare[column] =
      entry === null ? NaN : typeof entry === "number" && !Number.isNaN(entry) ? entry : Infinity;
  }
  return spare;
}
