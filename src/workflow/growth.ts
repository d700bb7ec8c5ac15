// Excel does not stretch a range over a row that is added at its edge, and a plan would then leave a place out.
import { readBlock } from "../excel/read";
import { overlap, partOf, withMargin, type Area } from "../sheet/cells/area";
import { readNumber } from "../sheet/cells/number";
import { areasOf, isLarge, mainArea, neededRoles, type Layout } from "../sheet/layout";
import type { Task } from "../worker/task";
import { findAt } from "./find";

export interface Growth {
  /** The ranges that take in the whole table. */
  ranges: Layout["ranges"];
  /** The first number that is left out now. */
  cell: Area;
}

/** The numbers that touch the problem's ranges, and belong to none of them. */
async function borderingNumbers(layout: Layout, work: Task): Promise<Area[]> {
  const own = areasOf(layout);
  const found: Area[] = [];
  for (const area of neededRoles(layout).flatMap((role) => layout.ranges[role] ?? [])) {
    const around = withMargin(area);
    const { cells } = await readBlock(around, work);
    cells.forEach((line, row) =>
      line.forEach((content, column) => {
        const cell = partOf(around, row, column);
        if (!own.some((used) => overlap(used, cell)) && readNumber(content, {}).kind === "number")
          found.push(cell);
      }),
    );
  }
  return found;
}

/** Totals and notes touch a table too, so it is for the finder to say which numbers are part of it. */
export async function growthOf(layout: Layout, work: Task): Promise<Growth | undefined> {
  if (isLarge(layout)) return undefined;
  const main = mainArea(layout);
  const bordering = await borderingNumbers(layout, work);
  if (!main || bordering.length === 0) return undefined;
  const { candidates } = await findAt(partOf(main, 0, 0), work);
  for (const { layout: found } of candidates) {
    const foundMain = mainArea(found);
    if (found.kind !== layout.kind || !foundMain || !overlap(foundMain, main)) continue;
    const data = neededRoles(found).flatMap((role) => found.ranges[role] ?? []);
    const cell = bordering.find((number) => data.some((area) => overlap(area, number)));
    if (cell) return { ranges: found.ranges, cell };
  }
  return undefined;
}
