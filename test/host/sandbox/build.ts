import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const ROOT = join(__dirname, "../../..");
const ADD_IN_SOURCES = ["src", "assets", "scripts", "manifest.xml", "webpack.config.js", "package-lock.json"];

export const SANDBOX_FOLDER = join(ROOT, "build/sandbox");

function changedAt(path: string): number {
  const stats = statSync(path, { throwIfNoEntry: false });
  const inside = stats?.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : [];
  return Math.max(stats?.mtimeMs ?? 0, ...inside);
}

function isFresh(output: string, sources: string[]): boolean {
  return sources.every((source) => changedAt(join(ROOT, source)) < changedAt(output));
}

/** Gives the folder of the built add-in: the one that TRANSPORT_ADDIN names, or a production build of today's sources. */
export function buildAddIn(): string {
  if (process.env.TRANSPORT_ADDIN) return resolve(process.env.TRANSPORT_ADDIN);
  const [shipped, own] = [join(ROOT, "dist/addin"), join(ROOT, "build/addin")];
  const fresh = [shipped, own].find((folder) => isFresh(join(folder, "taskpane.js"), ADD_IN_SOURCES));
  if (fresh) return fresh;
  console.log("Building the add-in...");
  rmSync(own, { recursive: true, force: true });
  const webpack = [
    require.resolve("webpack/bin/webpack.js"),
    "--config-name",
    "addin",
    "--env",
    `out=${own}`,
  ];
  execFileSync(process.execPath, webpack, { cwd: ROOT, stdio: "inherit" });
  return own;
}

export async function buildSandbox(): Promise<void> {
  if (isFresh(join(SANDBOX_FOLDER, "main.js"), ["test/host", "package-lock.json"])) return;
  const shared = { outdir: SANDBOX_FOLDER, bundle: true, logLevel: "error" } as const;
  await build({ ...shared, entryPoints: [join(__dirname, "page/attach.ts")] });
  await build({
    ...shared,
    // Univer comes as a bundle of its own, so that a test that needs no sheet on the screen does not pay for it.
    entryPoints: ["page/main.ts", "page/index.html", "page/shell.css", "view/univer.ts"].map((file) =>
      join(__dirname, file),
    ),
    entryNames: "[name]",
    chunkNames: "chunks/[name]-[hash]",
    loader: { ".html": "copy" },
    format: "esm",
    splitting: true,
    define: { "process.env.NODE_ENV": '"production"' },
  });
}
