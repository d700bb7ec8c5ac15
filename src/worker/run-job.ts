import type { ArgumentsOf, Group, GroupName, ResultOf } from "./jobs";
import { JobQueue } from "./queue";
import type { Task } from "./task";

const queue = new JobQueue();

/** Runs a function of src/worker/jobs/`group` off the page's thread. */
export function runJob<Name extends GroupName, Job extends keyof Group<Name> & string>(
  group: Name,
  name: Job,
  args: ArgumentsOf<Group<Name>[Job]>,
  task: Task = {},
): Promise<ResultOf<Group<Name>[Job]>> {
  return queue.add({ group, name, args }, task) as Promise<ResultOf<Group<Name>[Job]>>;
}
