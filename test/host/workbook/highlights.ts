import { evaluate } from "../formula/evaluator";
import { parseFormula } from "../formula/parser";
import { afterCopy } from "../formula/rewrite";
import { contains } from "./box";
import type { Area, Rule } from "./sheet";
import type { Style } from "./styles";
import type { Workbook } from "./workbook";

function holds(workbook: Workbook, { formula, box }: Rule, cell: Area): boolean {
  if (formula === "") return false;
  const expression = parseFormula(afterCopy(formula, cell.row - box.row, cell.column - box.column));
  const [[value]] = evaluate(expression, { workbook, cell, read: (area) => workbook.grid.values(area) });
  return value === true || (typeof value === "number" && value !== 0);
}

/** What the conditional formats that hold now do to a cell. Where two disagree, the earlier wins. */
export function highlightOf(workbook: Workbook, cell: Area): Style {
  let look: Style = {};
  for (const rule of cell.sheet.rules) {
    if (!contains(rule.box, cell) || !holds(workbook, rule, cell)) continue;
    look = { ...rule.look, ...look };
    if (rule.stopIfTrue) break;
  }
  return look;
}
