import { homedir } from "node:os";
import { join } from "node:path";
import { run } from "./program";

// A reader such as `head` may close the pipe early. The command still ends with its own exit code.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", ({ code }: NodeJS.ErrnoException) => {
    if (code !== "EPIPE") process.exit(2);
  });
}

void run(process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => process.stderr.write(`${text}\n`),
  home: homedir(),
  addInFolder: join(__dirname, "..", "..", "dist", "addin"),
}).then((exitCode) => (process.exitCode = exitCode));
