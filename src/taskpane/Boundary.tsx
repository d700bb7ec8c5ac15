import { Button, Spinner } from "@fluentui/react-components";
import {
  Component,
  lazy,
  Suspense,
  useState,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from "react";
import { paneText } from "../messages/pane";
import { FaultMessage } from "./kit";

interface BoundaryProps {
  onRetry?: () => void;
  children: ReactNode;
}

/** Keeps a part of the pane that fails from taking the rest with it. */
export class Boundary extends Component<BoundaryProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  private readonly retry = (): void => {
    this.props.onRetry?.();
    this.setState({ failed: false });
  };

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    const text = paneText();
    return (
      <FaultMessage fault={{ code: "internal", reason: text.panelFailed }}>
        <Button onClick={this.retry}>{text.tryAgain}</Button>
      </FaultMessage>
    );
  }
}

/** A panel whose code is fetched when it is first shown, and again on request if that failed. */
export function lazyPanel<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const fetchPanel = (): ComponentType<Props> =>
    lazy(async () => ({ default: await load() })) as unknown as ComponentType<Props>;
  let shared = fetchPanel();
  return function LazyPanel(props: Props): ReactElement {
    const [{ Panel }, setPanel] = useState({ Panel: shared });
    return (
      <Boundary onRetry={() => setPanel({ Panel: (shared = fetchPanel()) })}>
        <Suspense fallback={<Spinner size="tiny" delay={300} label={paneText().loading} />}>
          <Panel {...props} />
        </Suspense>
      </Boundary>
    );
  };
}
