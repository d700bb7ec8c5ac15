// Stops `npm run start:excel` before it trusts a certificate and downloads a tool that would then refuse to run.
if (!["win32", "darwin"].includes(process.platform)) {
  console.error(
    "Desktop Excel needs Windows or a Mac. Run `npm start` for the sandbox, or `npx transport serve` for Excel on the web.",
  );
  process.exit(1);
}
