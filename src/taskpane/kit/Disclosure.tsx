import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useState, type ReactElement, type ReactNode } from "react";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  toggle: {
    justifyContent: "flex-start",
    textAlign: "left",
    paddingInline: 0,
    color: tokens.colorNeutralForeground1,
  },
});

interface DisclosureProps {
  title: string;
  defaultOpen?: boolean;
  /** Mounted only while open. */
  children: ReactNode;
}

export function Disclosure({ title, defaultOpen = false, children }: DisclosureProps): ReactElement {
  const styles = useStyles();
  const [open, setOpen] = useState(defaultOpen);
  return (
    <Stack gap="s">
      <Button
        appearance="transparent"
        className={styles.toggle}
        icon={open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {title}
      </Button>
      {open && <Stack>{children}</Stack>}
    </Stack>
  );
}
