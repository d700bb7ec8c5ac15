export const LANES = 16;
export const GROUPS = 4;

export interface Sweeper {
  cells: Float32Array;
  u: Float32Array;
  v: Float32Array;
  rowBest: Float32Array;
  rowChoice: Int32Array;
  columnBest: Float32Array;
  columnChoice: Int32Array;
  sweep(ceiling: number): void;
  release(): void;
}

export function borrowSweeper(rows: number, width: number): Sweeper {
  const cells = new Float32Array(rows * width);
  const u = new Float32Array(rows);
  const v = new Float32Array(width);
  const rowBest = new Float32Array(rows * LANES);
  const rowChoice = new Int32Array(rows * LANES);
  const columnBest = new Float32Array(GROUPS * width);
  const columnChoice = new Int32Array(GROUPS * width);
  const sweep = (ceiling: number): void => {
    rowBest.fill(ceiling);
    columnBest.fill(ceiling);
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < width; column++) {
        const reduced = Math.fround(Math.fround(cells[row * width + column] - v[column]) - u[row]);
        if (!(reduced < ceiling)) continue;
        const lane = row * LANES + (column % LANES);
        if (reduced < rowBest[lane]) [rowBest[lane], rowChoice[lane]] = [reduced, column];
        const group = (row % GROUPS) * width + column;
        if (reduced < columnBest[group]) [columnBest[group], columnChoice[group]] = [reduced, row];
      }
    }
  };
  return { cells, u, v, rowBest, rowChoice, columnBest, columnChoice, sweep, release: () => undefined };
}
