/** Puts each question to the worker, and its result into words. */
import { checkPriceable, checkRoutes } from "../../analysis/limits";
import { questionsText } from "../../messages/questions";
import { capacityReply } from "../../sheet/analysis/capacity";
import { Directory, subjectOf } from "../../sheet/analysis/directory";
import { otherPlanReply } from "../../sheet/analysis/other-plan";
import { MOST_LISTED, type Reply } from "../../sheet/analysis/reply";
import { safetyReply } from "../../sheet/analysis/safety";
import { savingsReply } from "../../sheet/analysis/savings";
import { readToday } from "../../sheet/analysis/today";
import type { Area } from "../../sheet/cells/area";
import type { Solved } from "../../sheet/read/reading";
import type { PackedSubject } from "../../worker/jobs/analysis";
import { packNetwork } from "../../worker/packed-network";
import type { Task } from "../../worker/task";
import { readBlock, runJob } from "../../workflow";

export type Ask = (solved: Solved, task: Task) => Promise<Reply>;

function packed(solved: Solved): PackedSubject {
  const subject = subjectOf(solved);
  return subject.kind === "table" ? subject : { ...subject, network: packNetwork(subject.network) };
}

/** A problem that is too large is refused before it is copied for the worker. */
function priced(question: "safety" | "capacity", ask: Ask): Ask {
  return async (solved, task) => {
    const { goal, routeCount, places } = new Directory(solved.reading);
    if (goal === "time")
      return { verdict: questionsText().notForTime[question], notes: [], listings: [], moot: true };
    checkPriceable(goal, routeCount, places.length);
    return ask(solved, task);
  };
}

export const askSafety = priced("safety", async (solved, task) =>
  safetyReply(solved.reading, await runJob("analysis", "safety", [packed(solved), MOST_LISTED], task)),
);

export const askCapacity = priced("capacity", async (solved, task) =>
  capacityReply(solved, await runJob("analysis", "marginalValues", [packed(solved)], task)),
);

export const askOtherPlan: Ask = async (solved, task) => {
  checkRoutes(new Directory(solved.reading).routeCount);
  return otherPlanReply(solved, await runJob("analysis", "alternativePlan", [packed(solved)], task));
};

export async function askSavings(solved: Solved, area: Area, task: Task): Promise<Reply> {
  const today = readToday(await readBlock(area, task), solved.reading);
  const comparison = await runJob("analysis", "comparePlan", [packed(solved), today.plan], task);
  return savingsReply(solved.reading, today, comparison);
}
