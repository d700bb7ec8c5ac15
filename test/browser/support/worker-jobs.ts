import type { Session } from "./session";

export interface WorkerJob {
  name: string;
  /** The bytes that were handed over rather than copied. */
  transferred: number;
}

/** Notes the jobs that the add-in's page sends to a worker from now on. Gives the function that lists them. */
export async function watchJobs({ frame }: Session): Promise<() => Promise<WorkerJob[]>> {
  const jobs = await frame.evaluateHandle(() => {
    const seen: WorkerJob[] = [];
    Worker.prototype.postMessage = new Proxy(Worker.prototype.postMessage, {
      apply(
        post,
        worker,
        [message, buffers = []]: [{ argumentList?: { value?: { name?: string } }[] }, ArrayBuffer[]?],
      ) {
        const name = message.argumentList?.[1]?.value?.name;
        if (name)
          seen.push({ name, transferred: buffers.reduce((bytes, buffer) => bytes + buffer.byteLength, 0) });
        return Reflect.apply(post, worker, [message, buffers]);
      },
    });
    return seen;
  });
  return () => jobs.jsonValue();
}
