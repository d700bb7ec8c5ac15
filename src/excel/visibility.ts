/** The shared runtime runs with the pane closed too, and a closed pane should cost the workbook nothing. */

let hidden = false;
const waiting: (() => void)[] = [];

function setHidden(now: boolean): void {
  hidden = now;
  if (!hidden) waiting.splice(0).forEach((resume) => resume());
}

/** Takes what `Office.onReady` gave. Where it says nothing of the pane, the pane counts as open. */
export function trackVisibility(info: object): void {
  setHidden((info as { addin?: { visibilityMode?: string } }).addin?.visibilityMode === "Hidden");
  Office.addin
    .onVisibilityModeChanged(({ visibilityMode }) => setHidden(visibilityMode === "Hidden"))
    .catch(() => setHidden(false));
  // Should Office fail to tell, the user's own touch shows that the pane is there.
  for (const event of ["pointerover", "keydown"]) window.addEventListener(event, () => setHidden(false));
}

export function isPaneHidden(): boolean {
  return hidden;
}

export function paneShown(): Promise<void> {
  return hidden ? new Promise((resolve) => waiting.push(resolve)) : Promise.resolve();
}
