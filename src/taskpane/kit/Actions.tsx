import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Stack } from "./Stack";

/** The answers to a question in a note. */
export function Actions({ actions }: { actions: [label: string, act: () => void][] }): ReactElement {
  return (
    <Stack row>
      {actions.map(([label, act]) => (
        <Button key={label} size="small" onClick={act}>
          {label}
        </Button>
      ))}
    </Stack>
  );
}
