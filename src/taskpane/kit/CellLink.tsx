import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { kitText } from "../../messages/kit";
import { formatArea } from "../../sheet/cells/address";
import type { Area } from "../../sheet/cells/area";
import { selectArea } from "../../workflow";
import { useTask } from "./useTask";

const useStyles = makeStyles({
  link: { font: "inherit", overflowWrap: "anywhere", textAlign: "inherit" },
  failure: { color: tokens.colorStatusDangerForeground1 },
});

interface CellLinkProps {
  area: Area | undefined;
  /** The address, unless given. */
  children?: ReactNode;
}

export function CellLink({ area, children }: CellLinkProps): ReactElement {
  const styles = useStyles();
  const { run, fault } = useTask();
  if (!area) return <>{children}</>;
  const address = formatArea(area);
  return (
    <>
      <Link
        inline={children === undefined}
        className={styles.link}
        title={kitText().goTo(address)}
        onClick={() => void run(() => selectArea(area))}
      >
        {children ?? address}
      </Link>
      {fault && (
        <span role="alert" className={styles.failure}>
          {` ${fault.reason}`}
        </span>
      )}
    </>
  );
}
