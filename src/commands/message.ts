/** What the ribbon has to say, as the dialog's page gets it. */
export interface Message {
  language: string;
  intent: "success" | "error" | "busy";
  title: string;
  paragraphs: string[];
  /** The page answers with the position of the one that was pressed. */
  buttons: string[];
}

/** A fragment is never sent to a server, so the user's names stay on their computer. */
export function messageFragment(message: Message): string {
  return `#${encodeURIComponent(JSON.stringify(message))}`;
}

export function messageOf(fragment: string): Message {
  return JSON.parse(decodeURIComponent(fragment.slice(1))) as Message;
}
