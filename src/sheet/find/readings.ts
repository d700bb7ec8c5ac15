import type { Proposal } from "./proposal";
import type { Grid } from "./scan/grid";
import type { Survey } from "./survey";
import { proposeTables } from "./table/propose";

/** Every reading whose costs lie on the sheet. */
export function proposalsOn(grid: Grid, survey: Survey): Proposal[] {
  return survey.piecesOn(grid).flatMap((piece) => proposeTables(piece, survey));
}
