import { textbookText } from "../messages/textbook";
import { TransportError } from "../solver/error";
import { MOST_LINES } from "./options";

export function isTextbookSize(sources: number, destinations: number): boolean {
  return sources <= MOST_LINES && destinations <= MOST_LINES;
}

export function checkTextbookSize(sources: number, destinations: number): void {
  if (isTextbookSize(sources, destinations)) return;
  throw new TransportError({
    code: "limit",
    reason: textbookText().tooLarge(sources, destinations, MOST_LINES),
  });
}
