import { Link } from "@fluentui/react-components";
import { useMemo, type ReactElement, type ReactNode } from "react";
import { paneText } from "../../messages/pane";
import type { Layout } from "../../sheet/layout";
import { summarize } from "../../sheet/read";
import type { Reading, TableReading } from "../../sheet/read/reading";
import { Actions, Callout, Card, CellLink, Heading, Hint, Notices, Stack } from "../kit";
import { swapped } from "../state/layout-edits";
import type { Draft } from "../state/useDraft";
import type { EditLayout } from "../state/usePane";

const MOST_UNUSED_SHOWN = 6;

interface SidesProps {
  layout: Layout;
  reading: TableReading;
  onEdit: EditLayout;
}

/** Which way the table lies. */
function Sides({ layout, reading, onEdit }: SidesProps): ReactElement {
  const text = paneText().summary;
  const sourcesIn = reading.destinationsAsRows ? "columns" : "rows";
  const destinationsIn = reading.destinationsAsRows ? "rows" : "columns";
  const other = swapped(layout, reading);
  return (
    <Stack gap="s">
      <Hint>{text.sources(sourcesIn, reading.sources.names)}</Hint>
      <Hint>{text.destinations(destinationsIn, reading.destinations.names)}</Hint>
      {other && (
        <Hint>
          <Link inline onClick={() => onEdit(() => other)}>
            {text.swapTo[destinationsIn]}
          </Link>
        </Hint>
      )}
    </Stack>
  );
}

interface SummaryProps {
  draft: Draft;
  reading: Reading | undefined;
  onEdit: EditLayout;
  /** What to show while there is no reading. */
  children: ReactNode;
}

export function Summary({ draft, reading, onEdit, children }: SummaryProps): ReactElement {
  const text = paneText().summary;
  const lines = useMemo(() => reading && summarize(reading).lines, [reading]);
  const separator = draft.setup.layout.decimalSeparator;
  return (
    <>
      <Card>
        <Stack gap="s">
          <Heading landing>{text.title}</Heading>
          <div role="status">
            {lines?.map((line, index) => (
              <div key={index}>{line}</div>
            ))}
          </div>
          {!reading && children}
        </Stack>
        {reading?.kind === "table" && <Sides layout={draft.setup.layout} reading={reading} onEdit={onEdit} />}
      </Card>
      <Notices notices={reading?.notices ?? []} />
      {separator && (
        <Callout intent="info">
          <div>{text.separator[separator]}</div>
          <Actions
            actions={[[text.undoSeparator, () => onEdit(({ decimalSeparator: _, ...rest }) => rest)]]}
          />
        </Callout>
      )}
      {draft.unused.length > 0 && (
        <Callout intent="info">
          <div>{text.unused}</div>
          <Stack row>
            {draft.unused.slice(0, MOST_UNUSED_SHOWN).map((area, index) => (
              <CellLink key={index} area={area} />
            ))}
            {draft.unused.length > MOST_UNUSED_SHOWN && "…"}
          </Stack>
        </Callout>
      )}
    </>
  );
}
