import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  card: {
    padding: "10px 12px",
    borderRadius: tokens.borderRadiusLarge,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  heading: { ...typographyStyles.body1Strong, margin: 0, outlineStyle: "none" },
  large: typographyStyles.subtitle1,
});

export function Card({ children }: { children: ReactNode }): ReactElement {
  return (
    <div className={useStyles().card}>
      <Stack>{children}</Stack>
    </div>
  );
}

interface HeadingProps {
  level?: 2 | 3;
  /** The first such heading of a page takes the focus when the pane moves to that page by itself. */
  landing?: boolean;
  children: ReactNode;
}

export function Heading({ level = 3, landing = false, children }: HeadingProps): ReactElement {
  const styles = useStyles();
  const Tag = `h${level}` as const;
  return (
    <Tag
      className={mergeClasses(styles.heading, level === 2 && styles.large)}
      {...(landing && { tabIndex: -1, "data-landing": true })}
    >
      {children}
    </Tag>
  );
}
