import { formatNumber } from "../../messages/locale";
import { isTimeFormat } from "../cells/format";

const DAY_SECONDS = 86_400;

export interface Figure {
  label: string;
  value: number;
  /** An Excel number format, for a time or a currency. */
  format?: string;
}

/** A sum of times can pass a day, where a clock format would start again from zero. */
export function summedFormat(format: string | undefined): string | undefined {
  if (!format || !isTimeFormat(format)) return format;
  return /s/i.test(format) ? "[h]:mm:ss" : "[h]:mm";
}

/** A number in the reader's notation, or as hours and minutes when its format is a time. */
export function formatFigure(value: number, format?: string): string {
  if (!format || !isTimeFormat(format) || value < 0) return formatNumber(value);
  const seconds = Math.round(value * DAY_SECONDS);
  const sixtieths = [
    Math.floor(seconds / 60) % 60,
    ...(seconds % 60 > 0 || /s/i.test(format) ? [seconds % 60] : []),
  ];
  return [Math.floor(seconds / 3600), ...sixtieths.map((part) => String(part).padStart(2, "0"))].join(":");
}
