import { setLocale } from "../messages/locale";

export const LANGUAGES = ["en", "ru"];

/** The language is needed before the flags are parsed, since their help is written in it. */
export function chooseLanguage(args: string[]): void {
  const stated = /(?:^|\0)--language[=\0](en|ru)(?:\0|$)/i.exec(args.join("\0"))?.[1];
  setLocale(stated ?? Intl.NumberFormat().resolvedOptions().locale);
}
