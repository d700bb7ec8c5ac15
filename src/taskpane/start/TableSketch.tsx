import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { paneText } from "../../messages/pane";

const COSTS = [
  [4, 6],
  [5, 3],
];
const SUPPLY = [30, 40];
const DEMAND = [45, 25];

const useStyles = makeStyles({
  sketch: {
    ...typographyStyles.caption1,
    width: "100%",
    borderCollapse: "collapse",
    color: tokens.colorNeutralForeground2,
    "& td": { padding: "4px 6px", border: `1px solid ${tokens.colorNeutralStroke2}`, textAlign: "right" },
    "& td:first-child": { textAlign: "left" },
  },
  cost: { backgroundColor: tokens.colorBrandBackground2 },
  amount: { backgroundColor: tokens.colorNeutralBackground3, fontWeight: tokens.fontWeightSemibold },
});

/** The usual shape of a problem on a sheet. The sentence above it says the same in words. */
export function TableSketch(): ReactElement {
  const styles = useStyles();
  const { roles, start } = paneText();
  const cells = (contents: (string | number)[], className?: string): ReactElement[] =>
    contents.map((content) => (
      <td key={content} className={className}>
        {content}
      </td>
    ));
  return (
    <table aria-hidden className={styles.sketch}>
      <tbody>
        <tr>
          {cells([roles.costs], styles.cost)}
          {cells(start.sketchDestinations)}
          {cells([roles.supply], styles.amount)}
        </tr>
        {start.sketchSources.map((name, row) => (
          <tr key={name}>
            {cells([name])}
            {cells(COSTS[row], styles.cost)}
            {cells([SUPPLY[row]], styles.amount)}
          </tr>
        ))}
        <tr>{cells([roles.demand, ...DEMAND], styles.amount)}</tr>
      </tbody>
    </table>
  );
}
