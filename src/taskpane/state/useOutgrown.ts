import { useEffect, useState } from "react";
import { overlap, partOf, type Area } from "../../sheet/cells/area";
import { readNumber } from "../../sheet/cells/number";
import { areasOf, mainArea, type Layout } from "../../sheet/layout";
import type { Task } from "../../worker/task";
import { findAt, readBlock } from "../../workflow";
import { useTask } from "../kit";
import { isLarge, neededRoles, widened, withMargin } from "./layout-edits";
import type { Drafts } from "./useDraft";
import type { Readings } from "./useReading";

interface Growth {
  /** The ranges that take in the whole table. */
  ranges: Layout["ranges"];
  /** The first number that is left out now. */
  cell: Area;
}

export interface Outgrown {
  cell: Area;
  takeIn: () => void;
  leaveOut: () => void;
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
async function growthOf(layout: Layout, work: Task): Promise<Growth | undefined> {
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

/**
 * Excel does not stretch a range over a row that is added at its edge, and the plan would then leave a place out
 * in silence. So after each reading the pane looks whether the table goes on past its ranges.
 */
export function useOutgrown(drafts: Drafts, { reading, freshness }: Readings): Outgrown | undefined {
  const { run, cancel } = useTask();
  const [growth, setGrowth] = useState<Growth & { of: Layout }>();
  const [declined, setDeclined] = useState<number>();
  const { draft } = drafts;
  const layout = draft && draft.edition !== declined ? draft.setup.layout : undefined;
  const due = reading !== undefined && freshness === "current";

  useEffect(() => {
    if (!layout || !due || isLarge(layout)) return undefined;
    void run(async (work) => {
      const found = await growthOf(layout, work);
      if (!work.signal?.aborted) setGrowth(found && { ...found, of: layout });
    });
    return cancel;
  }, [layout, due, run, cancel]);

  if (!growth || growth.of !== layout) return undefined;
  return {
    cell: growth.cell,
    takeIn: () => drafts.change((setup) => ({ ...setup, layout: widened(setup.layout, growth.ranges) })),
    leaveOut: () => setDeclined(draft?.edition),
  };
}
