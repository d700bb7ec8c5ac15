// Runs in the add-in's pages just before Office.js, which finds its host at `window.external`.
import { checkRequirementSets } from "../../wire/requirement-sets";

Object.defineProperty(window, "external", { value: parent.sandbox.externalFor(window) });
addEventListener("DOMContentLoaded", () => void Office.onReady(() => checkRequirementSets(window)));
