/** @jest-environment jsdom */
import { readFileSync } from "node:fs";
import { addInFunctions, startExcel } from "../host";

const manual = readFileSync("docs/formulas.md", "utf8");
const sheet = [...manual.matchAll(/^\| \*\*\d\*\* \|(.*)\|$/gm)].map(([, row]) =>
  row.split("|").map((cell) => (/\d/.test(cell) ? Number(cell) : cell.trim())),
);
const examples = [...manual.matchAll(/```excel\n([^`]*)```/g)]
  .flatMap(([, block]) => block.trim().split(/\n+(?==)/))
  .map((example) => example.split("\n"));

test("the manual's examples give the results that it shows", async () => {
  const excel = await startExcel({ functions: addInFunctions() });
  excel.set("A1", sheet);
  const cells = examples.map((_, index) => excel.offset("A10", 0, 12 * index));
  examples.forEach(([formula], index) => excel.set(cells[index], formula));
  await excel.settle();
  const shown = examples.map(([formula, ...expected], index) => {
    const rows = excel.spill(cells[index]).map((row) => `  ${row.join(" | ")}`.trimEnd());
    const message = excel.errorMessage(cells[index]);
    if (message) return [formula, `${rows[0]} ${message}`];
    return [formula, ...(expected.at(-1) === "  …" ? [...rows.slice(0, expected.length - 1), "  …"] : rows)];
  });
  expect(shown).toEqual(examples);
});

test("the manual has an example of every formula", () => {
  const shown = examples.map(([formula]) => /TRANSPORT\.([A-Z.]+)\(/.exec(formula)![1]);
  expect(new Set(shown)).toEqual(new Set(addInFunctions().metadata.functions.map(({ id }) => id)));
});
