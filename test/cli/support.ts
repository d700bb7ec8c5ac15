import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Workbook, type CellValue, type Worksheet } from "exceljs";
import JSZip from "jszip";
import { run } from "../../src/cli/program";

export const folder = mkdtempSync(join(tmpdir(), "transport-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Costs B2:D3, supply E2:E3, demand B4:D4. */
export const CANNERIES: CellValue[][] = [
  [null, "New York", "Chicago", "Topeka", "Supply"],
  ["Seattle", 0.225, 0.153, 0.162, 350],
  ["San Diego", 0.225, 0.162, 0.126, 600],
  ["Demand", 325, 300, 275],
];
export const OPTIMUM = 153.675;
export const RANGES = ["--supply", "E2:E3", "--demand", "B4:D4", "--costs", "B2:D3"];

let files = 0;

export function file(content: string | Uint8Array, extension = "csv"): string {
  const path = join(folder, `file${++files}.${extension}`);
  writeFileSync(path, content);
  return path;
}

export const csv = (rows: CellValue[][], delimiter = ",") =>
  rows.map((row) => row.join(delimiter)).join("\n");

type Edit = (sheet: Worksheet, workbook: Workbook) => unknown;

export async function xlsxBytes(rows = CANNERIES, edit?: Edit): Promise<Buffer> {
  const workbook = new Workbook();
  const sheet = workbook.addWorksheet("Data");
  sheet.addRows(rows);
  edit?.(sheet, workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export const xlsx = async (rows = CANNERIES, edit?: Edit) => file(await xlsxBytes(rows, edit), "xlsx");

/** A workbook whose first sheet's XML has been changed as no library would write it. */
export async function withSheetXml(change: (xml: string) => string, bytes?: Buffer): Promise<Buffer> {
  const zip = await JSZip.loadAsync(bytes ?? (await xlsxBytes()));
  const part = "xl/worksheets/sheet1.xml";
  zip.file(part, change(await zip.file(part)!.async("string")));
  return zip.generateAsync({ type: "nodebuffer" });
}

export async function transport(...args: string[]) {
  const output = { stdout: "", stderr: "" };
  const exitCode = await run(args.includes("--language") ? args : ["--language", "en", ...args], {
    print: (text) => (output.stdout += `${text}\n`),
    warn: (text) => (output.stderr += `${text}\n`),
    home: folder,
    addInFolder: join(folder, "addin"),
  });
  return { exitCode, ...output };
}

export async function solved(path: string, ...flags: string[]) {
  const { exitCode, stdout, stderr } = await transport("solve", path, "--json", ...flags);
  expect({ exitCode, stderr }).toEqual({ exitCode: 0, stderr: "" });
  return JSON.parse(stdout);
}

/** The message of a run that must end as bad input, with nothing on standard output. */
export async function refusal(path: string, ...flags: string[]): Promise<string> {
  const { exitCode, stdout, stderr } = await transport("solve", path, ...flags);
  expect({ exitCode, stdout }).toEqual({ exitCode: 2, stdout: "" });
  expect(stderr).not.toMatch(/\n\s+at |command failed/);
  return stderr;
}
