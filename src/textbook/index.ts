export { checkPlan } from "./check";
export { startingPlan, workedSteps } from "./working";
