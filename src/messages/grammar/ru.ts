import { formatNumber } from "../locale";
import { joinList } from "./lists";

const rules = new Intl.PluralRules("ru");

/** The forms that go with 1, 2 and 5. A fraction takes the second. */
export function plural(amount: number, one: string, few: string, many: string): string {
  const form = rules.select(amount);
  if (form === "one") return one;
  return form === "many" ? many : few;
}

/** "1 маршрут", "2 маршрута", "5 маршрутов". */
export function count(amount: number, one: string, few: string, many: string): string {
  return `${formatNumber(amount)} ${plural(amount, one, few, many)}`;
}

export function list(items: readonly string[]): string {
  return joinList(items, "и", (left) => `ещё ${formatNumber(left)}`);
}
