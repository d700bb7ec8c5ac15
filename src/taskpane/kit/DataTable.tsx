import { Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { kitText } from "../../messages/kit";
import { Stack } from "./Stack";

const FIRST_ROWS = 10;
const MORE_ROWS = 50;

const useStyles = makeStyles({
  table: { width: "100%", borderCollapse: "collapse", fontSize: "13px", lineHeight: "18px" },
  cell: {
    padding: `${tokens.spacingVerticalXS} 0 ${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    textAlign: "left",
    verticalAlign: "top",
    overflowWrap: "anywhere",
    ":first-child": { paddingLeft: 0 },
  },
  heading: {
    ...typographyStyles.caption1,
    color: tokens.colorNeutralForeground3,
    verticalAlign: "bottom",
    overflowWrap: "normal",
  },
  numeric: { textAlign: "right", fontVariantNumeric: "tabular-nums", overflowWrap: "normal" },
});

interface DataTableProps<Item> {
  label: string;
  columns: readonly { title: string; numeric?: boolean }[];
  items: readonly Item[];
  /** Called only for the rows on show. */
  cellsOf: (item: Item, index: number) => ReactNode[];
}

export function DataTable<Item>({ label, columns, items, cellsOf }: DataTableProps<Item>): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(FIRST_ROWS);
  const classOf = (column: number, extra?: string): string =>
    mergeClasses(styles.cell, extra, columns[column].numeric && styles.numeric);
  return (
    <Stack gap="s">
      <table aria-label={label} className={styles.table}>
        <thead>
          <tr>
            {columns.map(({ title }, column) => (
              <th key={column} scope="col" className={classOf(column, styles.heading)}>
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.slice(0, shown).map((item, index) => (
            <tr key={index}>
              {cellsOf(item, index).map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {items.length > shown && (
        <Link onClick={() => setShown(shown + MORE_ROWS)}>{kitText().showMore(shown, items.length)}</Link>
      )}
    </Stack>
  );
}
