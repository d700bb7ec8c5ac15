import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { stepperText } from "../../messages/stepper";
import type { DrawnCell } from "../../sheet/steps/drawing";
import { textOf } from "../../sheet/steps/notation";
import type { Goal } from "../../solver/types";

/** A piece of the cycle's line, from the middle of a cell to one of its edges. */
export type Arm = "up" | "down" | "left" | "right";

const CYCLE = tokens.colorPaletteRedForeground1;
const LINE = `2px solid ${CYCLE}`;
const SMALL = { fontSize: "11px", lineHeight: "14px", position: "relative" } as const;

export const useCellStyles = makeStyles({
  cell: { position: "relative", padding: 0, border: `1px solid ${tokens.colorNeutralStroke1}` },
  empty: { backgroundColor: tokens.colorNeutralBackground1 },
  occupied: { backgroundColor: tokens.colorPaletteGreenBackground1 },
  entering: { backgroundColor: tokens.colorPaletteYellowBackground2 },
  leaving: { backgroundColor: tokens.colorPaletteRedBackground1 },
  struck: {
    color: tokens.colorNeutralForeground3,
    backgroundImage: `linear-gradient(to top right, transparent 49%, ${tokens.colorNeutralStrokeAccessible} 50%, transparent 52%)`,
  },
  // Two equal halves, so that the corners stay clear of a line through the middle.
  face: {
    display: "grid",
    gridTemplate: "15px 18px 15px / 1fr 1fr",
    columnGap: "4px",
    minWidth: "40px",
    backgroundColor: "inherit",
    backgroundClip: "text",
  },
  mark: {
    ...SMALL,
    gridArea: "1 / 1",
    justifySelf: "start",
    paddingLeft: "2px",
    color: tokens.colorNeutralForeground3,
  },
  sign: {
    ...SMALL,
    gridArea: "1 / 1",
    boxSizing: "border-box",
    width: "14px",
    margin: "1px 0 0 1px",
    color: CYCLE,
    fontSize: "14px",
    lineHeight: "12px",
    fontWeight: tokens.fontWeightBold,
  },
  circled: { outline: `1.5px solid ${CYCLE}`, outlineOffset: "-1px", borderRadius: "50%" },
  cost: {
    ...SMALL,
    gridArea: "1 / 2",
    justifySelf: "end",
    padding: "0 2px 0 3px",
    borderLeft: `1px solid ${tokens.colorNeutralStroke2}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  amount: {
    position: "relative",
    gridArea: "2 / 1 / 3 / 3",
    placeSelf: "center",
    padding: "0 2px",
    lineHeight: "16px",
    fontSize: tokens.fontSizeBase300,
    fontWeight: tokens.fontWeightBold,
    backgroundColor: "inherit",
  },
  full: { textDecorationLine: "underline" },
  estimate: {
    ...SMALL,
    gridArea: "3 / 1",
    justifySelf: "start",
    paddingLeft: "2px",
    fontStyle: "italic",
    color: tokens.colorPaletteBlueForeground2,
  },
  limits: {
    ...SMALL,
    gridArea: "3 / 2",
    justifySelf: "end",
    paddingRight: "2px",
    color: tokens.colorNeutralForeground3,
  },
  up: {
    position: "absolute",
    left: "calc(50% - 1px)",
    top: "-1px",
    bottom: "calc(50% - 1px)",
    borderLeft: LINE,
  },
  down: {
    position: "absolute",
    left: "calc(50% - 1px)",
    top: "calc(50% - 1px)",
    bottom: "-1px",
    borderLeft: LINE,
  },
  left: {
    position: "absolute",
    top: "calc(50% - 1px)",
    left: "-1px",
    right: "calc(50% - 1px)",
    borderTop: LINE,
  },
  right: {
    position: "absolute",
    top: "calc(50% - 1px)",
    left: "calc(50% - 1px)",
    right: "-1px",
    borderTop: LINE,
  },
  spoken: {
    position: "absolute",
    top: 0,
    left: 0,
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
  },
});

/** All that the cell shows, in words for a screen reader. */
function describe(cell: DrawnCell, goal: Goal): string {
  const words = stepperText().spoken;
  const { cost, limits, amount, estimate, order, sign } = cell;
  return [
    `${words.cost[goal]} ${textOf(cost)}`,
    limits,
    amount !== undefined && (amount === 0 ? words.basicZero : `${words.amount} ${textOf(amount)}`),
    estimate !== undefined && `${words.estimate} ${textOf(estimate)}`,
    order !== undefined && `${words.order} ${order}`,
    sign !== undefined && (sign === "+" ? words.plus : words.minus),
    ...(["full", "entering", "leaving", "struck"] as const).map((state) => cell[state] && words[state]),
  ]
    .filter(Boolean)
    .join(", ");
}

interface TableCellProps {
  cell: DrawnCell;
  arms: Arm[];
  goal: Goal;
  styles: ReturnType<typeof useCellStyles>;
}

export function TableCell({ cell, arms, goal, styles }: TableCellProps): ReactElement {
  const { cost, limits, amount, estimate, order, sign, entering, leaving, full, struck } = cell;
  const state = entering ? "entering" : leaving ? "leaving" : amount === undefined ? "empty" : "occupied";
  return (
    <td className={mergeClasses(styles.cell, styles[state], struck && styles.struck)}>
      {arms.map((arm) => (
        <span key={arm} className={styles[arm]} />
      ))}
      <div aria-hidden className={styles.face}>
        {order !== undefined && <span className={styles.mark}>#{order}</span>}
        {sign && (
          <span className={mergeClasses(styles.sign, (entering || leaving) && styles.circled)}>
            {sign.replace("-", "−")}
          </span>
        )}
        <span className={styles.cost}>{textOf(cost)}</span>
        {amount !== undefined && (
          <span className={mergeClasses(styles.amount, full && styles.full)}>{textOf(amount)}</span>
        )}
        {estimate !== undefined && <span className={styles.estimate}>{textOf(estimate)}</span>}
        {limits && <span className={styles.limits}>{limits}</span>}
      </div>
      <span className={styles.spoken}>{describe(cell, goal)}</span>
    </td>
  );
}
