import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

export function chromiumPath(): string {
  const { CHROMIUM_PATH, PATH = "" } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  const path = (CHROMIUM_PATH ? [CHROMIUM_PATH] : [...onPath, ...INSTALLED, chromium.executablePath()]).find(
    existsSync,
  );
  if (!path)
    throw new Error(
      "The browser tests need Chromium, Chrome or Edge. Install one, or set CHROMIUM_PATH to its program.",
    );
  return path;
}
