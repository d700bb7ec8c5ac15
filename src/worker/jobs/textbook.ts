export { checkPlan, startingPlan, workedSteps } from "../../textbook";
