import { readFileSync } from "node:fs";
import { useSandbox } from "./support";

const open = useSandbox();

test("what a user does in Univer reaches the workbook", async () => {
  const session = await open({ grid: true, paneVisible: false });
  const { excel, page } = session;
  await session.typeInto("G1", "=SQRT(B4+36)");
  await session.typeInto("G2", "'007");
  await session.typeInto("G3", "5%");
  expect(await excel.values("G1:G3")).toEqual([[19], ["007"], [0.05]]);
  expect((await session.look("G3")).text).toBe("5%");

  await session.typeInto("A7", "=B4:D4*2");
  await session.typeInto("B7", "in the way");
  expect((await session.look("A7")).text).toBe("#SPILL!");
  await page.keyboard.press("ControlOrMeta+z");
  await page.waitForFunction(() => window.sandbox.excel.value("B7") === 600);
  expect(await excel.spill("A7")).toEqual([[650, 600, 550]]);

  const { y } = await page.evaluate(async () => (await window.sandbox.showGrid()).centreOf("A2"));
  await page.mouse.click(20, y);
  await page.mouse.click(20, y, { button: "right" });
  expect(await excel.selection()).toBe("Canneries!2:2");
  await page.getByText("Delete Selected Row").click();
  await page.waitForFunction(() => window.sandbox.excel.value("A2") === "San Diego");
  expect(await excel.formula("A6")).toBe("=B3:D3*2");
  expect((await session.look("A2")).text).toBe("San Diego");
});

test("the switches restart the add-in on the same workbook, whose pictures are shown", async () => {
  const session = await open({ grid: true });
  const { page, pane, excel } = session;
  await page.getByLabel("Language").selectOption("ru-RU");
  await page.locator("#ribbon").getByRole("button", { name: "Решить" }).waitFor();
  await page.getByLabel("Theme").selectOption("dark");
  await page.locator("html[data-theme=dark]").waitFor();
  await pane.getByRole("button", { name: "Решить", exact: true }).waitFor();
  expect(await session.frame.evaluate(() => Office.context.officeTheme.bodyBackgroundColor)).toBe("#262626");
  expect(await excel.value("A2")).toBe("Seattle");

  await session.frame.evaluate(
    (png) =>
      Excel.run(async ({ workbook }) => {
        workbook.worksheets.getActiveWorksheet().shapes.addImage(png).altTextDescription = "A picture";
      }),
    readFileSync("assets/icon-80.png", "base64"),
  );
  expect(await page.getByAltText("A picture").boundingBox()).toMatchObject({ width: 80, height: 80 });
});
