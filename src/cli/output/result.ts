import type { Layout } from "../../sheet/layout";
import type { Notice, Solved } from "../../sheet/read/reading";
import type { Answer } from "../../sheet/results";

/** All that `transport solve` has to tell. */
export interface Result {
  solved: Solved;
  answer: Answer;
  layout: Layout;
  notices: Notice[];
}
