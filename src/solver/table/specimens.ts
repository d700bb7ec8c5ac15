// A JavaScript engine drops compiled code when the last object of a class that it uses is collected, and the next
// solve then takes three times as long. The working objects of one tiny problem, kept for good, prevent that.
import { bestTableFlow, tableOf } from "./model";
import { Screen } from "./screen";
import { ScreenRoutes } from "./shortlist";

const kept: object[] = [];

export function keepSpecimens(): void {
  if (kept.length > 0) return;
  const table = tableOf({ supply: [1, 1], demand: [2], cost: [[1], [2]] }, new Screen(2, 1));
  kept.push(table, bestTableFlow(table), new ScreenRoutes(table.screen));
}
