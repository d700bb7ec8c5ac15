/** The codes of a number format's first section, without its literals, colours and locale tags. */
function codesOf(format: string): string {
  return format
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am\/pm|a\/p/gi, "")
    .split(";")[0]
    .toLowerCase();
}

/** A time of day or a duration. "d h:mm" counts, since days with hours and no month are a duration. */
export function isTimeFormat(format: string): boolean {
  const codes = codesOf(format);
  return /[hs]|\[m+\]/.test(codes) && !/y|mmm|d[./ -]+m|m[./ -]+d/.test(codes);
}

export function isDateFormat(format: string): boolean {
  return /[dmy]/.test(codesOf(format)) && !isTimeFormat(format);
}

export function isCurrencyFormat(format: string): boolean {
  // "[$-409]" is a locale tag, while "[$€-407]" holds a currency.
  return /\p{Sc}|руб|р\./u.test(format.replace(/\[\$-[^\]]*\]/g, "")) && !isDateFormat(format);
}
