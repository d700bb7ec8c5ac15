import { invalidArgument } from "../errors";
import { isWellFormed } from "../formula/parser";
import { ERROR_CODES, type Entry } from "./values";

/** What typed text turns into, and the format that it brings to a cell that has none. */
export interface Typed {
  entry: Entry;
  numberFormat?: string;
}

const MAX_TEXT_LENGTH = 32_767;
const NUMBER = /^([+-]?)(\$?)((?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)(e[+-]?\d+)?(%?)$/i;
const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH_NAME =
  /\b(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)\b/i;
const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

export function typedNumber(text: string): Typed | undefined {
  const parts = NUMBER.exec(text.trim().replace(/^\((.*)\)$/, "-$1"));
  if (!parts) return undefined;
  const [, sign, currency, digits, exponent = "", percent] = parts;
  const number = Number(sign + digits.replaceAll(",", "") + exponent);
  if (!Number.isFinite(number)) return undefined;
  if (percent) return { entry: number / 100, numberFormat: "0%" };
  return currency ? { entry: number, numberFormat: "$#,##0.00" } : { entry: number };
}

function dateOf(year: number, month: number, day: number, numberFormat: string): Typed | undefined {
  const fullYear = year < 100 ? year + (year < 30 ? 2000 : 1900) : year;
  const date = new Date(Date.UTC(fullYear, month - 1, day));
  const exists = fullYear >= 1900 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? { entry: (date.getTime() - DAY_ZERO) / DAY, numberFormat } : undefined;
}

/** Dates follow the rules of the United States, whatever the workbook's language. */
function typedDate(text: string): Typed | undefined {
  const monthName = MONTH_NAME.exec(text)?.[0];
  const parts = text.trim().split(monthName ? /[-/ ,]+/ : /[-/]/);
  const numbers = parts.filter((part) => part !== monthName);
  if (parts.length < 2 || parts.length > 3 || !numbers.every((part) => /^\d{1,4}$/.test(part)))
    return undefined;
  const month = monthName ? [MONTHS.indexOf(monthName.slice(0, 3).toLowerCase()) + 1] : [];
  const [first, second, third] = [...month, ...numbers.map(Number)];
  if (third === undefined) {
    return dateOf(new Date().getFullYear(), first, second, "d-mmm") ?? dateOf(second, first, 1, "mmm-yy");
  }
  return first > 31 ? dateOf(first, second, third, "m/d/yyyy") : dateOf(third, first, second, "m/d/yyyy");
}

function typedTime(text: string): Typed | undefined {
  const parts = /^(\d{1,4}):([0-5]?\d)(?::([0-5]?\d))?$/.exec(text.trim());
  if (!parts) return undefined;
  const [hours, minutes, seconds] = parts.slice(1).map((part) => Number(part ?? 0));
  const numberFormat = hours > 23 ? "[h]:mm:ss" : parts[3] ? "h:mm:ss" : "h:mm";
  return { entry: (hours * 3600 + minutes * 60 + seconds) / 86_400, numberFormat };
}

function typedFormula(text: string): Typed | undefined {
  if (text.length < 2 || !"=+-".includes(text[0])) return undefined;
  const formula = text[0] === "=" ? text : `=${text}`;
  if (isWellFormed(formula)) return { entry: { formula } };
  if (text[0] === "=") throw invalidArgument(`Excel cannot read the formula ${text.slice(0, 200)}`);
  return undefined;
}

/** Excel reads written text as if it were typed. Only an apostrophe or a cell formatted as text stops that. */
export function parseTyped(text: string, formattedAsText: boolean): Typed {
  if (text.length > MAX_TEXT_LENGTH) throw invalidArgument();
  if (text === "") return { entry: null };
  if (text[0] === "'") return { entry: text.slice(1) };
  if (formattedAsText) return { entry: text };
  const word = text.toUpperCase();
  if (word === "TRUE" || word === "FALSE") return { entry: word === "TRUE" };
  if (ERROR_CODES.includes(word)) return { entry: { error: word } };
  return typedNumber(text) ?? typedFormula(text) ?? typedTime(text) ?? typedDate(text) ?? { entry: text };
}
