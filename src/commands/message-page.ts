/** The script of message.html, which Office shows as a dialog. */
import { messageOf } from "./message";

function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text = ""): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text });
}

function answer(position: number): void {
  void Office.onReady().then(() => Office.context.ui.messageParent(String(position)));
}

const { language, intent, title, paragraphs, buttons } = messageOf(location.hash);
const controls = buttons.map((label, position) =>
  Object.assign(element("button", label), { onclick: () => answer(position) }),
);
document.documentElement.lang = language;
document.body.dataset.intent = intent;
document
  .querySelector("main")
  ?.append(
    element("h1", title),
    ...paragraphs.map((paragraph) => element("p", paragraph)),
    ...(intent === "busy" ? [Object.assign(element("progress"), { ariaLabel: title })] : []),
  );
document.querySelector("footer")?.append(...controls);

// The last button changes nothing, so a stray key cannot overwrite anything.
controls[controls.length - 1].focus();
document.addEventListener("keydown", ({ key }) => key === "Escape" && answer(controls.length - 1));
void Office.onReady();
