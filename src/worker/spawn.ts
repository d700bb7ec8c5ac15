/** Stands alone because the bundler looks for this very form, which only a module can parse. */
export function spawnWorker(): Worker {
  return new Worker(/* webpackChunkName: "worker" */ new URL("./worker.ts", import.meta.url));
}
