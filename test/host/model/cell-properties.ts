import { ApiObject, capitalized, getMember } from "../wire/members";
import { tabulate } from "../workbook/box";
import type { RangeApi } from "./range";

function pick(object: ApiObject, wanted: object): object {
  const entries = Object.entries(wanted).filter(([, inner]) => inner !== false);
  return Object.fromEntries(
    entries.map(([name, inner]) => {
      const member = getMember(object, capitalized(name));
      return [name, member instanceof ApiObject ? pick(member, inner as object) : member];
    }),
  );
}

/** Answers `getCellProperties`, whose request and answer have the same shape: `{ format: { fill: { color } } }`. */
export function cellProperties(range: RangeApi, wanted: object): object[][] {
  return tabulate(range.area, (row, column) => pick(range.GetCell(row, column), wanted));
}
