import { readBlocks, readNumberStyle } from "../excel/read";
import type { Area } from "../sheet/cells/area";
import type { Block, NumberStyle } from "../sheet/cells/cell";
import type { Layout } from "../sheet/layout";
import { checkSize, neighboursOf, readInput } from "../sheet/read";
import type { Reading } from "../sheet/read/reading";
import { breathe, type Task } from "../worker/task";

function numberStyleOf({ decimalSeparator }: Layout): NumberStyle | Promise<NumberStyle> {
  return decimalSeparator ? { decimalSeparator, confirmed: true } : readNumberStyle();
}

/** Reads a layout's cells into a problem. One that is past the limits is refused before any cell is read. */
export async function readLayout(layout: Layout, task: Task = {}): Promise<Reading> {
  checkSize(layout);
  const parts = Object.entries<Area | undefined>({ ...layout.ranges, ...neighboursOf(layout) });
  const given = parts.flatMap(([part, area]) => (area ? { part, area } : []));
  const read = await readBlocks(
    given.map(({ area }) => area),
    task,
  );
  const { left, above, ...blocks }: Record<string, Block | undefined> = Object.fromEntries(
    given.map(({ part }, index) => [part, read[index]]),
  );
  const numberStyle = await numberStyleOf(layout);
  await breathe(task);
  const { kind, goal, destinationsAsRows } = layout;
  return readInput({ kind, goal, destinationsAsRows, blocks, neighbours: { left, above }, numberStyle });
}
