import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { paneText } from "../../messages/pane";

const useStyles = makeStyles({
  sketch: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "5fr 2fr",
    gridTemplateRows: "64px 26px",
    gap: tokens.spacingHorizontalXS,
  },
  part: {
    display: "grid",
    placeItems: "center",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  costs: {
    border: `1px solid ${tokens.colorBrandStroke1}`,
    backgroundColor: tokens.colorBrandBackground2,
  },
});

/** The usual shape of a problem on a sheet. The sentence above it says the same in words. */
export function TableSketch(): ReactElement {
  const styles = useStyles();
  const { roles } = paneText();
  return (
    <div aria-hidden className={styles.sketch}>
      <div className={mergeClasses(styles.part, styles.costs)}>{roles.costs}</div>
      <div className={styles.part}>{roles.supply}</div>
      <div className={styles.part}>{roles.demand}</div>
    </div>
  );
}
