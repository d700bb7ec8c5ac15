import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { paneText } from "../../messages/pane";
import { Notices, Stack } from "../kit";
import { ExampleList } from "../start/ExampleList";
import { FindingsView } from "../start/FindingsView";
import type { Draft } from "../state/useDraft";
import type { Pane } from "../state/usePane";
import { LayoutChoices } from "./LayoutChoices";
import { OutputOptions } from "./OutputOptions";
import { NeededRanges, OptionalRanges } from "./RangeFields";
import { ReadingState } from "./ReadingState";
import { Summary } from "./Summary";

/** What was understood, and every means of correcting it. */
export function ProblemView({ pane, draft }: { pane: Pane; draft: Draft }): ReactElement {
  const text = paneText();
  const { drafts, readings, finder, solver, editLayout } = pane;
  const { layout } = draft.setup;
  const startOver = (): void => {
    solver.task.cancel();
    solver.task.clearFault();
    finder.dismiss();
    drafts.clear();
    pane.moveTo("problem");
  };
  const warnings = [
    drafts.unsaved === "newer" && text.start.newer,
    drafts.unsaved === "failed" && text.summary.notSaved,
  ].flatMap((warning) => (warning ? [{ text: warning }] : []));

  if (finder.findings?.verdict === "ask") return <FindingsView pane={pane} />;
  return (
    <Stack gap="l">
      <FindingsView pane={pane} />
      <Stack>
        <Notices intent="warning" notices={warnings} />
        <Summary draft={draft} reading={readings.reading} onEdit={editLayout}>
          <ReadingState pane={pane} draft={draft} />
        </Summary>
      </Stack>
      <LayoutChoices layout={layout} onEdit={editLayout} />
      <NeededRanges layout={layout} onEdit={editLayout} />
      <Stack gap="s">
        <OptionalRanges layout={layout} onEdit={editLayout} />
        <OutputOptions setup={draft.setup} onChange={drafts.change} />
        <ExampleList pane={pane} title={text.start.examples} />
      </Stack>
      <Stack row>
        <Button onClick={finder.find}>{text.start.find}</Button>
        <Button onClick={startOver}>{text.start.startOver}</Button>
      </Stack>
    </Stack>
  );
}
