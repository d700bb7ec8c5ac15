import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ErrorCircle16Filled } from "@fluentui/react-icons/svg/error-circle";
import { Info16Regular } from "@fluentui/react-icons/svg/info";
import { Warning16Filled } from "@fluentui/react-icons/svg/warning";
import type { ReactElement, ReactNode } from "react";
import { Stack } from "./Stack";

export type Intent = "info" | "warning" | "error";

const ICONS = { info: Info16Regular, warning: Warning16Filled, error: ErrorCircle16Filled };

const useStyles = makeStyles({
  callout: {
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    padding: tokens.spacingVerticalS,
    borderRadius: tokens.borderRadiusMedium,
    // Forced colours drop the fill and draw this border instead.
    border: `1px solid ${tokens.colorTransparentStroke}`,
  },
  icon: { marginTop: "2px" },
  info: { backgroundColor: tokens.colorNeutralBackground3 },
  warning: {
    backgroundColor: tokens.colorStatusWarningBackground1,
    "& > svg": { color: tokens.colorStatusWarningForeground3 },
  },
  error: {
    backgroundColor: tokens.colorStatusDangerBackground1,
    "& > svg": { color: tokens.colorStatusDangerForeground1 },
  },
});

interface CalloutProps {
  intent: Intent;
  /** Whether a screen reader breaks off to read it. */
  alert?: boolean;
  children: ReactNode;
}

/** A tinted note. Unlike Fluent's message bar it always wraps, so nothing is measured or cut at 320 px. */
export function Callout({ intent, alert = intent === "error", children }: CalloutProps): ReactElement {
  const styles = useStyles();
  const Icon = ICONS[intent];
  return (
    <div role={alert ? "alert" : undefined} className={mergeClasses(styles.callout, styles[intent])}>
      <Icon className={styles.icon} />
      <Stack>{children}</Stack>
    </div>
  );
}
