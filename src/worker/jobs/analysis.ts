import * as analysis from "../../analysis";
import { modelOf, type Subject } from "../../analysis";
import type { PackedProblem, Solution } from "../../solver/types";
import { reportProgress } from "../progress";

export function costRanges(problem: PackedProblem, solution: Solution): analysis.CostRanges {
  return analysis.rangesOfSolution(problem, solution, { onProgress: reportProgress });
}

export function safety(subject: Subject, most: number): analysis.Safety {
  return analysis.safety(modelOf(subject), most, reportProgress);
}

export function marginalValues(subject: Subject): analysis.MarginalValues {
  return analysis.marginalValues(modelOf(subject), reportProgress);
}

export function alternativePlan(subject: Subject): analysis.RouteChange[] | null {
  return analysis.alternativePlan(modelOf(subject));
}

export function comparePlan(subject: Subject, plan: Float64Array): analysis.Comparison {
  return analysis.comparePlan(modelOf(subject), plan);
}
