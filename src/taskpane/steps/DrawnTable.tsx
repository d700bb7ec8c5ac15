import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement } from "react";
import { sidesOf, type Drawing, type Margin } from "../../sheet/steps/drawing";
import { textOf } from "../../sheet/steps/notation";
import type { Goal } from "../../solver/types";
import { TableCell, useCellStyles, type Arm } from "./TableCell";

const useStyles = makeStyles({
  frame: {
    overflow: "auto",
    maxHeight: "70vh",
    ":focus-visible": { outline: `2px solid ${tokens.colorStrokeFocus2}` },
  },
  table: {
    minWidth: "100%",
    borderCollapse: "collapse",
    textAlign: "center",
    whiteSpace: "nowrap",
    fontVariantNumeric: "tabular-nums",
  },
  heading: {
    padding: "2px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    backgroundColor: tokens.colorNeutralBackground3,
    backgroundClip: "padding-box",
    fontSize: "10px",
    lineHeight: "12px",
    fontWeight: tokens.fontWeightSemibold,
    whiteSpace: "normal",
    position: "sticky",
    zIndex: 1,
  },
  columnHeading: { top: 0 },
  rowHeading: { left: 0, textAlign: "left" },
  name: {
    display: "block",
    maxWidth: "72px",
    maxHeight: "36px",
    margin: "0 auto",
    overflow: "hidden",
    textOverflow: "ellipsis",
  },
  margin: {
    padding: "2px 3px",
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    fontSize: tokens.fontSizeBase200,
  },
  amounts: {},
  potentials: { color: tokens.colorPaletteBlueForeground2, fontWeight: tokens.fontWeightSemibold },
  differences: { color: tokens.colorNeutralForeground3 },
});

function armsOf({ cells, cycle }: Drawing): Arm[][][] {
  const arms = cells.map((row) => row.map((): Arm[] => []));
  for (const [start, end] of sidesOf(cycle)) {
    for (let to = start.to; to < end.to; to++) {
      arms[start.from][to].push("right");
      arms[start.from][to + 1].push("left");
    }
    for (let from = start.from; from < end.from; from++) {
      arms[from][start.to].push("down");
      arms[from + 1][start.to].push("up");
    }
  }
  return arms;
}

/** Scrolls the frame, and not the pane, if the cell is out of sight. */
function reveal(frame: HTMLElement, cell: HTMLElement): void {
  const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = cell;
  const { scrollLeft, scrollTop, clientWidth, clientHeight } = frame;
  if (offsetLeft < scrollLeft + offsetWidth || offsetLeft + offsetWidth > scrollLeft + clientWidth) {
    frame.scrollLeft = offsetLeft - clientWidth / 2;
  }
  if (offsetTop < scrollTop + offsetHeight || offsetTop + offsetHeight > scrollTop + clientHeight) {
    frame.scrollTop = offsetTop - clientHeight / 2;
  }
}

interface DrawnTableProps {
  label: string;
  drawing: Drawing;
  goal: Goal;
}

/** A transportation table as a teacher draws it. One that is wider than the pane scrolls under its names. */
export function DrawnTable({ label, drawing, goal }: DrawnTableProps): ReactElement {
  const styles = useStyles();
  const cellStyles = useCellStyles();
  const frame = useRef<HTMLDivElement>(null);
  const { rows, columns, cells, right, below, cycle } = drawing;
  const arms = armsOf(drawing);

  useEffect(() => {
    const [first] = cycle;
    const cell = first && frame.current?.querySelector("tbody")?.rows[first.from].cells[first.to + 1];
    if (frame.current && cell) reveal(frame.current, cell);
  }, [cycle]);

  const heading = (name: string, scope: "row" | "col", key?: number): ReactElement => (
    <th
      key={key}
      scope={scope}
      title={name}
      className={mergeClasses(styles.heading, scope === "row" ? styles.rowHeading : styles.columnHeading)}
    >
      <span className={styles.name}>{name}</span>
    </th>
  );
  const marginCell = ({ kind, values }: Margin, index: number, key: number): ReactElement => (
    <td key={key} className={mergeClasses(styles.margin, styles[kind])}>
      {textOf(values[index] ?? "")}
    </td>
  );
  return (
    <div ref={frame} role="group" aria-label={label} tabIndex={0} className={styles.frame}>
      <table aria-label={label} className={styles.table}>
        <thead>
          <tr>
            <td />
            {[...columns, ...right.map(({ title }) => title)].map((name, key) => heading(name, "col", key))}
          </tr>
        </thead>
        <tbody>
          {cells.map((row, from) => (
            <tr key={from}>
              {heading(rows[from], "row")}
              {row.map((cell, to) => (
                <TableCell key={to} cell={cell} arms={arms[from][to]} goal={goal} styles={cellStyles} />
              ))}
              {right.map((margin, key) => marginCell(margin, from, key))}
            </tr>
          ))}
        </tbody>
        <tfoot>
          {below.map((margin, key) => (
            <tr key={key}>
              {heading(margin.title, "row")}
              {columns.map((_, to) => marginCell(margin, to, to))}
            </tr>
          ))}
        </tfoot>
      </table>
    </div>
  );
}
