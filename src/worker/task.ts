export interface Progress {
  stage: "reading" | "solving" | "writing";
  /** From 0 to 1, within the stage. */
  fraction: number;
}

/** What long work is given, so that it can be watched and stopped. */
export interface Task {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Ends work that the user cancelled. It is no fault, and is never shown. */
export class Cancelled extends Error {
  override readonly name = "Cancelled";
}

export function throwIfCancelled({ signal }: Task): void {
  if (signal?.aborted) throw new Cancelled();
}
