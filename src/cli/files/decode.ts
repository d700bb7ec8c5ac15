import { isUtf8 } from "node:buffer";
import { decode } from "iconv-lite";
import { filesText } from "../../messages/files";
import { TransportError } from "../../solver/error";

export const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1251", "windows-1252"] as const;
export type Encoding = (typeof ENCODINGS)[number];

const MARKS: Record<string, Encoding> = { efbbbf: "utf-8", fffe: "utf-16le", feff: "utf-16be" };
const SAMPLE_BYTES = 4096;
const END_OF_FILE_MARK = "\u001a";

function markedEncoding(bytes: Buffer): Encoding | undefined {
  return Object.entries(MARKS).find(([mark]) => bytes.toString("hex", 0, 3).startsWith(mark))?.[1];
}

/** In UTF-16, digits and separators leave a zero in every second byte. */
function wideEncoding(bytes: Buffer): Encoding | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.max(...zeros) * 20 < sample.length) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** Cyrillic words are made of high bytes alone, while accented letters stand among plain ones. */
function codePage(bytes: Buffer): Encoding {
  const isHigh = (byte: number): boolean => byte >= 0xc0;
  const isPlainLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
  let cyrillic = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (!isHigh(bytes[index])) continue;
    if (isPlainLetter(bytes[index - 1]) || isPlainLetter(bytes[index + 1])) cyrillic--;
    // × and ÷ say nothing; any other letter that stands alone, as in "А1", is Cyrillic.
    else if ((bytes[index] | 0x20) !== 0xf7) cyrillic++;
  }
  return cyrillic > 0 ? "windows-1251" : "windows-1252";
}

/** `guessed` names the code page when the file does not say which it is. */
export function decodeText(bytes: Buffer, stated?: Encoding): { text: string; guessed?: Encoding } {
  const known =
    markedEncoding(bytes) ?? stated ?? wideEncoding(bytes) ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const encoding = known ?? codePage(bytes);
  const decoded = decode(bytes, encoding);
  if (decoded.includes("\0")) throw new TransportError({ code: "invalid", reason: filesText().otherFormat });
  const text = decoded.endsWith(END_OF_FILE_MARK) ? decoded.slice(0, -1) : decoded;
  return { text, ...(!known && { guessed: encoding }) };
}
