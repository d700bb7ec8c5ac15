import { FluentProvider, makeStaticStyles, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Boundary } from "./Boundary";
import { Shell } from "./Shell";
import { useOfficeTheme } from "./theme";

const usePageStyles = makeStaticStyles({ body: { margin: 0 } });

const useStyles = makeStyles({
  app: { position: "fixed", inset: 0, display: "flex", flexDirection: "column", overflowWrap: "break-word" },
});

export function App(): ReactElement {
  usePageStyles();
  const { theme, colorScheme } = useOfficeTheme();
  return (
    <FluentProvider
      theme={theme}
      applyStylesToPortals={false}
      className={useStyles().app}
      style={{ colorScheme }}
    >
      <Boundary>
        <Shell />
      </Boundary>
    </FluentProvider>
  );
}
