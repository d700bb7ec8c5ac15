export { findProblems } from "../../sheet/find";
