import { locate } from "../../sheet/read";
import type { TableReading } from "../../sheet/read/reading";
import { TransportError } from "../../solver/error";

/** Gives a fault in the problem its cell. */
export async function locating<Result>(reading: TableReading, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof TransportError ? locate(error, reading) : error;
  }
}
