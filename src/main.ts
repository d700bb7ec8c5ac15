/** The one page of the shared runtime. Formulas and the ribbon register at once, and the pane loads after them. */
import { registerCommands } from "./commands";
import "./functions/functions";
import { setLocale } from "./messages/locale";
import { asTransportError } from "./worker/failure";

async function showPane(root: HTMLElement): Promise<void> {
  try {
    const { mountPane } = await import(/* webpackChunkName: "pane" */ "./taskpane");
    mountPane(root);
  } catch (error) {
    root.textContent = asTransportError(error).message;
  }
}

registerCommands();
void Office.onReady(() => {
  setLocale(Office.context.displayLanguage);
  const root = document.getElementById("root");
  if (root) void showPane(root);
});
