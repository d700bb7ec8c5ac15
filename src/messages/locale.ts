export type Language = "en" | "ru";

let language: Language = "en";
let formatTag = "en-US";
let numberFormat: Intl.NumberFormat | undefined;

/** Chooses the language of every message from a tag such as "ru-RU". Other languages get English. */
export function setLocale(displayTag: string): void {
  language = /^ru\b/i.test(displayTag) ? "ru" : "en";
  try {
    [formatTag = "en-US"] = Intl.NumberFormat.supportedLocalesOf(displayTag);
  } catch {
    formatTag = language;
  }
  numberFormat = undefined;
}

export function currentLanguage(): Language {
  return language;
}

/** The tag to pass to `Intl`, and to `setLocale` in another thread. */
export function currentLocale(): string {
  return formatTag;
}

/** Binds one topic's catalogues. Call the result at the time of use, since the language is set at start-up. */
export function localized<Catalogue>(catalogues: Record<Language, Catalogue>): () => Catalogue {
  return () => catalogues[language];
}

/** A number as the reader writes it, with the 15 digits that Excel shows. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-9)) {
    return value.toLocaleString(formatTag, { notation: "scientific", maximumSignificantDigits: 15 });
  }
  numberFormat ??= new Intl.NumberFormat(formatTag, { maximumSignificantDigits: 15 });
  return numberFormat.format(value === 0 ? 0 : value);
}
