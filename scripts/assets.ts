// Makes the files under assets/ that come from other files there: the icons, and the example workbook.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Workbook } from "exceljs";
import { chromium } from "playwright-core";

const ASSETS = join(__dirname, "..", "assets");
const ICON_SIZES = [16, 20, 24, 32, 40, 48, 64, 80];

async function renderIcons(): Promise<void> {
  const executablePath = execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage();
  for (const name of ["icon", "solve"]) {
    const drawing = readFileSync(join(ASSETS, `${name}.svg`), "utf8");
    await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${drawing}`);
    for (const size of ICON_SIZES) {
      await page.setViewportSize({ width: size, height: size });
      await page.screenshot({ path: join(ASSETS, `${name}-${size}.png`), omitBackground: true });
    }
  }
  await browser.close();
}

async function writeExample(): Promise<void> {
  const workbook = new Workbook();
  workbook.creator = workbook.lastModifiedBy = "Transport";
  const sheet = await workbook.csv.readFile(join(ASSETS, "examples", "canneries.csv"), {
    sheetName: "Canneries",
  });
  sheet.columns.forEach((column) => (column.width = 14));
  sheet.getRow(1).alignment = { horizontal: "right" };
  sheet.getColumn(1).alignment = { horizontal: "left" };
  sheet.getRow(1).font = sheet.getColumn(1).font = { name: "Calibri", size: 11, bold: true };
  sheet.getCell("A6").value =
    "The cannery problem of G. B. Dantzig, with the figures of the GAMS model trnsport.";
  sheet.getCell("A6").font = { name: "Calibri", size: 11, italic: true };
  await workbook.xlsx.writeFile(join(ASSETS, "examples", "canneries.xlsx"));
}

void renderIcons().then(writeExample);
