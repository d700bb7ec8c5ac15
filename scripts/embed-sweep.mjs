// Compiles the solver's SIMD sweep and embeds it in a TypeScript module, so that no build step or file fetch is
// needed to use it. With --check, writes nothing and fails if the embedded bytes are not those of the source.
import { readFileSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const source = new URL("../src/solver/table/sweep.as", import.meta.url);
const target = new URL("../src/solver/table/sweep-bytes.ts", import.meta.url);

const { error, stderr, binary } = await asc.compileString(readFileSync(source, "utf8"), {
  optimizeLevel: 3,
  runtime: "stub",
  enable: ["simd"],
  importMemory: true,
  noExportMemory: true,
  noAssert: true,
});
if (error) throw new Error(stderr.toString());

const lines = Buffer.from(binary)
  .toString("base64")
  .match(/.{1,100}/g);
const text = `// Written by scripts/embed-sweep.mjs from sweep.as.
export const SWEEP_BASE64 =
${lines.map((line) => `  "${line}"`).join(" +\n")};
`;

if (!process.argv.includes("--check")) {
  writeFileSync(target, text);
} else if (readFileSync(target, "utf8").replaceAll("\r\n", "\n") !== text) {
  console.error("sweep-bytes.ts is out of date: run node scripts/embed-sweep.mjs");
  process.exitCode = 1;
}
