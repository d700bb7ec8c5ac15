import type { Goal } from "../../solver/types";
import { WORDS } from "./scan/words";
import { findText } from "../../messages/find";
import { addressOf } from "./address";
import type { Proposal } from "./proposal";

/** What a sheet says of its goal. "times" are either added up or compared, which it leaves open. */
export type StatedGoal = Goal | "times";

/** The goal that the nearest telling caption gives. */
export function goalIn(captions: string[]): StatedGoal | undefined {
  for (const caption of captions) {
    if (WORDS.longestTime.test(caption)) return "time";
    const [most, least] = [WORDS.maximise.test(caption), WORDS.minimise.test(caption)];
    const isGain = WORDS.profit.test(caption);
    const isCost = WORDS.cost.test(caption.replace(new RegExp(WORDS.profit, "gu"), ""));
    // "Maximum supply" names no goal.
    const isBound = !isGain && !isCost && (WORDS.supply.test(caption) || WORDS.demand.test(caption));
    if (most !== least && !isBound) return most ? "max" : "min";
    if (isGain !== isCost) return isGain ? "max" : "min";
    if (WORDS.time.test(caption)) return "times";
  }
  return undefined;
}

/** A reading with its goal. Times give two readings, unless each row and column is used once. */
export function withGoal(proposal: Proposal, stated: StatedGoal | undefined): Proposal[] {
  const { layout, body, doubts } = proposal;
  if (stated !== "times")
    return [{ ...proposal, layout: { ...layout, goal: stated ?? "min" }, goalStated: stated !== undefined }];
  if (layout.kind !== "table") return [proposal];
  const doubt = { text: findText().timeGoal(addressOf(body)), rivals: true };
  return (["time", "min"] as const).map((goal) => ({
    ...proposal,
    layout: { ...layout, goal },
    goalStated: true,
    doubts: [...doubts, doubt],
  }));
}
