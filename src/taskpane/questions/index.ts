export { QuestionsPanel } from "./QuestionsPanel";
