import { createRoot } from "react-dom/client";
import { currentLanguage } from "../messages/locale";
import { App } from "./App";

/** Shows the task pane in `element`, and gives a function that takes it away again. */
export function mountPane(element: HTMLElement): () => void {
  document.documentElement.lang = currentLanguage();
  const root = createRoot(element);
  root.render(<App />);
  return () => root.unmount();
}
