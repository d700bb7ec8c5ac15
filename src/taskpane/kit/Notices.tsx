import { Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { kitText } from "../../messages/kit";
import type { Notice } from "../../sheet/read/reading";
import { Callout } from "./Callout";
import { CellLink } from "./CellLink";

const FIRST_NOTICES = 4;
const MORE_NOTICES = 20;

interface NoticesProps {
  notices: readonly Notice[];
  intent?: "info" | "warning";
}

export function Notices({ notices, intent = "info" }: NoticesProps): ReactElement | null {
  const [shown, setShown] = useState(FIRST_NOTICES);
  if (notices.length === 0) return null;
  return (
    <Callout intent={intent}>
      {notices.slice(0, shown).map(({ text, area }, index) => (
        <div key={index}>
          {text} <CellLink area={area} />
        </div>
      ))}
      {notices.length > shown && (
        <Link inline onClick={() => setShown(shown + MORE_NOTICES)}>
          {kitText().showMore(shown, notices.length)}
        </Link>
      )}
    </Callout>
  );
}
