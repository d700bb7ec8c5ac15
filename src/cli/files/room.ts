// Node cannot recover from a full heap, so a file's needs are estimated before it is read.
import { getHeapStatistics } from "node:v8";
import { filesText } from "../../messages/files";
import { TransportError } from "../../solver/error";

export const MOST_ROUTES = 25_000_000;
export const MEGABYTE = 2 ** 20;
/** A little under the longest string that V8 can make. */
export const LONGEST_TEXT = 500 * MEGABYTE;
/** One cell in the book, the search's view and a block, with the search's own marks. */
const BYTES_A_CELL = 56;
const KEPT_FREE = 96 * MEGABYTE;

function fits(bytes: number): boolean {
  return bytes <= getHeapStatistics().heap_size_limit - KEPT_FREE;
}

export function cellsFitMemory(cells: number): boolean {
  return fits(cells * BYTES_A_CELL);
}

export function requireMemory(bytes: number): void {
  if (fits(bytes)) return;
  const gigabytes = Math.ceil((bytes + KEPT_FREE) / (1024 * MEGABYTE));
  throw new TransportError({ code: "limit", reason: filesText().outOfMemory(gigabytes * 1024, MOST_ROUTES) });
}

export function requireMemoryForCells(cells: number, otherBytes = 0): void {
  requireMemory(cells * BYTES_A_CELL + otherBytes);
}

export function tooLarge(bytes: number): TransportError {
  const reason = filesText().tooLarge(Math.round(bytes / MEGABYTE), LONGEST_TEXT / MEGABYTE);
  return new TransportError({ code: "limit", reason });
}
