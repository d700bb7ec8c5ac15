import type { Edition } from "../../wire/context";
import { Sandbox, type SandboxOptions } from "./sandbox";
import { element, notify } from "./shell";

declare global {
  interface Window {
    sandbox: Sandbox;
    started: Promise<void>;
  }
}

const report = (error: Error): void => notify(error.message);

const options = JSON.parse(new URLSearchParams(location.search).get("options") ?? "{}") as SandboxOptions;
window.sandbox = new Sandbox(options);
window.started = window.sandbox.start();
window.started.catch(report);

const [languages, themes] = [element<HTMLSelectElement>("language"), element<HTMLSelectElement>("theme")];
languages.onchange = () => window.sandbox.restart({ language: languages.value }).catch(report);
themes.onchange = () => window.sandbox.restart({ theme: themes.value as Edition["theme"] }).catch(report);
