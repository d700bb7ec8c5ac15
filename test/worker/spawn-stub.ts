/** Stands in for src/worker/spawn.ts, whose `import.meta` jest cannot parse. Jobs then run in the thread. */
export function spawnWorker(): Worker {
  throw new Error("No worker can start here.");
}
