/** Finds words such as "Closed" or "No" that stand with a problem's places, and that no reading takes in. */
import { findText } from "../../messages/find";
import { addressOf } from "./address";
import { areasOf, type Proposal } from "./proposal";
import { keysOf, meet, someCell, upright, type Region } from "./scan/region";
import { WORDS } from "./scan/words";
import type { Survey } from "./survey";

/** How far beyond a table's width the word may stand from the name of its row. */
const REACH = 12;

export function withRefusals(proposal: Proposal, survey: Survey): Proposal {
  const { body, places } = proposal;
  const { grid } = upright(body);
  const ranges = areasOf(proposal).flatMap((area) => survey.region(area) ?? []);
  let names: Set<string> | undefined;
  const standsWithPlace = (row: number, column: number): boolean => {
    names ??= new Set(places.flatMap((line) => (line && !line.grid.isFlipped ? keysOf(line) : [])));
    for (let left = column - 1; left >= Math.max(grid.box.column, column - body.columns - REACH); left--) {
      if (grid.isText(row, left) && names.has(grid.key(row, left))) return true;
    }
    return false;
  };
  let about: Region | undefined;
  someCell(grid.box, (row, column) => {
    if (grid.isNumber(row, column) || !WORDS.refusal.test(grid.key(row, column))) return false;
    const cell = { grid, row, column, rows: 1, columns: 1 };
    if (!ranges.some((range) => meet(range, cell)) && standsWithPlace(row, column)) about = cell;
    return about !== undefined;
  });
  if (!about) return proposal;
  return {
    ...proposal,
    doubts: [...proposal.doubts, { text: findText().refusal(addressOf(about, body)), about }],
  };
}
