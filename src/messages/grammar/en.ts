import { formatNumber } from "../locale";
import { joinList } from "./lists";

export function plural(amount: number, one: string, many = `${one}s`): string {
  return amount === 1 ? one : many;
}

/** "1 route", "2 routes". */
export function count(amount: number, one: string, many?: string): string {
  return `${formatNumber(amount)} ${plural(amount, one, many)}`;
}

export function list(items: readonly string[]): string {
  return joinList(items, "and", (left) => `${formatNumber(left)} more`);
}
