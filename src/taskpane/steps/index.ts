export { CheckPanel } from "./CheckPanel";
export { StepsPanel } from "./StepsPanel";
