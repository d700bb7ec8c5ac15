export { solve } from "./solver/solve";
export { solveNetwork } from "./solver/solve-network";
export { explain } from "./solver/explain";
export { reducedCosts } from "./solver/reduced-costs";
export { TransportError } from "./solver/error";
export type { Fault, FaultCode } from "./solver/error";
export type * from "./solver/types";

export { checkPlan, startingPlan, workedSteps } from "./textbook";
export type * from "./textbook/types";

export { costRanges, type CostRanges } from "./analysis/cost-ranges";

export { setLocale } from "./messages/locale";
