import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Stack } from "./Stack";

const useStyles = makeStyles({ action: { minWidth: 0, paddingInline: "6px" } });

/** The answers to a question in a note. */
export function Actions({ actions }: { actions: [label: string, act: () => void][] }): ReactElement {
  const styles = useStyles();
  return (
    <Stack row gap="s">
      {actions.map(([label, act]) => (
        <Button key={label} size="small" className={styles.action} onClick={act}>
          {label}
        </Button>
      ))}
    </Stack>
  );
}
