import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { paneText } from "../messages/pane";
import type { Candidate } from "../sheet/find/view";
import { Callout, CellLink, FaultMessage, Stack, TaskProgress } from "./kit";
import { mainArea } from "./state/layout-edits";
import type { Pane } from "./state/usePane";

const useStyles = makeStyles({
  footer: {
    flexShrink: 0,
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    maxHeight: "60%",
    overflowY: "auto",
    padding: "10px 12px",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    ":empty": { display: "none" },
  },
  solve: { flexShrink: 0, position: "sticky", bottom: 0 },
});

function Offer({ pane, candidate }: { pane: Pane; candidate: Candidate }): ReactElement {
  const text = paneText().choice;
  const take = (): void => {
    pane.finder.pick(candidate);
    pane.moveTo("problem");
  };
  return (
    <Callout intent="info">
      <div role="status">
        {text.offer} <CellLink area={mainArea(candidate.layout)} />
      </div>
      <Link inline onClick={take}>
        {text.useOffer}
      </Link>
    </Callout>
  );
}

/** The ways out when the result's place holds something of the user's. */
function OccupiedChoices({ pane: { solver, drafts, moveTo } }: { pane: Pane }): ReactElement {
  const text = paneText();
  const writeElsewhere = (): void => {
    const hadTarget = drafts.latest()?.setup.target !== undefined;
    drafts.change((setup) => ({ ...setup, target: undefined }));
    solver.retry({ keepEarlier: !hadTarget });
  };
  const giveUp = (): void => {
    solver.task.clearFault();
    moveTo("answer");
  };
  return (
    <Stack row>
      <Button size="small" onClick={writeElsewhere}>
        {text.useNewSheet}
      </Button>
      <Button size="small" onClick={() => solver.retry({ overwrite: true })}>
        {text.overwrite}
      </Button>
      <Button size="small" onClick={giveUp}>
        {text.cancel}
      </Button>
    </Stack>
  );
}

/** Solve, with the progress and the faults of whatever the user started. It never scrolls out of sight. */
export function Footer({ pane }: { pane: Pane }): ReactElement {
  const styles = useStyles();
  const { solver, finder, errands, drafts } = pane;
  const { fault, running } = solver.task;
  const busy = [solver.task, errands, finder.task, ...(drafts.draft ? [] : [finder.following])].find(
    (task) => task.running,
  );
  return (
    <footer className={styles.footer}>
      {finder.offer && <Offer pane={pane} candidate={finder.offer} />}
      <FaultMessage fault={errands.fault ?? finder.task.fault} />
      <FaultMessage fault={fault}>
        {fault?.code === "occupied" && drafts.draft && <OccupiedChoices pane={pane} />}
      </FaultMessage>
      {busy && <TaskProgress task={busy} />}
      {drafts.draft && (
        <Button
          appearance="primary"
          className={styles.solve}
          disabledFocusable={running}
          onClick={() => solver.solve()}
        >
          {paneText().solve}
        </Button>
      )}
    </footer>
  );
}
