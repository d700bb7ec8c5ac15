import type { Frame, FrameLocator, Page } from "playwright-core";
import type { Driver } from "../../host/driver/driver";
import type { Edition } from "../../host/wire/context";
import type {} from "../../host/sandbox/page/main";

type Remote<Target> = {
  [Key in keyof Target]: Target[Key] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : () => Promise<Target[Key]>;
};

/** The driver of the jest host, reached through the page: every member is a function that gives a promise. */
function remoteDriver(page: Page): Remote<Driver> {
  const call = ([name, args]: readonly [string, unknown[]]): unknown => {
    const member: unknown = Reflect.get(window.sandbox.excel, name);
    return typeof member === "function" ? member.apply(window.sandbox.excel, args) : member;
  };
  return new Proxy({} as Remote<Driver>, {
    get:
      (_, name: string) =>
      (...args: unknown[]) =>
        page.evaluate(call, [name, args] as const),
  });
}

/** One sandbox page, with a workbook of its own. */
export class Session {
  readonly excel: Remote<Driver>;
  readonly pane: FrameLocator;
  readonly dialog: FrameLocator;
  /** The address of everything that the page, the add-in and its worker have asked for. */
  readonly requests: string[] = [];
  /** Uncaught errors, errors on the console, and what the content security policy refused. */
  readonly errors: string[] = [];

  constructor(readonly page: Page) {
    this.excel = remoteDriver(page);
    this.pane = page.frameLocator("#pane iframe");
    this.dialog = page.frameLocator("#dialog iframe");
    page.context().on("request", (request) => this.requests.push(request.url()));
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("console", (message) => message.type() === "error" && this.errors.push(message.text()));
  }

  /** The add-in's page, for running scripts in. */
  get frame(): Frame {
    return this.page.frame("pane")!;
  }

  async ready(): Promise<void> {
    await this.page.evaluate(() => window.started);
    await this.page.waitForFunction(() => window.sandbox.excel.bridge.takesCommands);
    await this.excel.settle();
  }

  /** Starts the add-in afresh on the same workbook. */
  async restart(change: Partial<Edition> = {}): Promise<void> {
    await this.page.evaluate((given) => window.sandbox.restart(given), change);
    await this.ready();
  }

  /** Clicks a ribbon button, and waits until its action has completed. */
  async pressRibbon(label: string): Promise<void> {
    await this.page.locator("#ribbon").getByRole("button", { name: label, exact: true }).click();
    await this.page.waitForFunction(() => window.sandbox.excel.bridge.runningCommands === 0);
    await this.excel.settle();
  }

  async closePane(): Promise<void> {
    await this.page.locator("#pane > h2 button").click();
  }

  /** Selects cells of the sheet in front with the mouse. */
  async drag(address: string): Promise<void> {
    const corners = await this.page.evaluate(async (cells) => {
      const view = await window.sandbox.showGrid();
      return cells.map((cell) => view.centreOf(cell));
    }, address.split(":"));
    const [from, to = from] = corners;
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 2 });
    await this.page.mouse.up();
    await this.excel.settle();
  }

  /** Types into a cell of the sheet in front, and presses Enter. */
  async typeInto(address: string, text: string): Promise<void> {
    await this.drag(address);
    // The rest comes at once: key by key, Enter could take a function that Univer offered on the way.
    await this.page.keyboard.type(text[0]);
    await this.page.waitForFunction(() => window.sandbox.excel.bridge.isEditing);
    await this.page.keyboard.insertText(text.slice(1));
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !window.sandbox.excel.bridge.isEditing);
    await this.excel.settle();
  }

  async openTab(name: string): Promise<void> {
    await this.page.getByRole("tab", { name, exact: true }).click();
    await this.excel.settle();
  }

  /** What the screen shows in a cell of the sheet in front. */
  look(address: string): Promise<{ text: string; fill: string }> {
    return this.page.evaluate(async (cell) => (await window.sandbox.showGrid()).look(cell), address);
  }

  async screenshotPane(path: string): Promise<void> {
    await this.page.locator("#pane iframe").screenshot({ path, animations: "disabled" });
  }

  async screenshotSheet(path: string, { from = "A1", zoom = 1 } = {}): Promise<void> {
    await this.page.evaluate(async (at) => (await window.sandbox.showGrid()).scrollTo(at.from, at.zoom), {
      from,
      zoom,
    });
    await this.page.locator("body > main").screenshot({ path });
  }

  /** The ribbon, the sheet, the pane and any dialog. */
  async screenshot(path: string): Promise<void> {
    await this.page.evaluate(async () => void (await window.sandbox.showGrid()));
    await this.page.screenshot({ path, animations: "disabled" });
  }
}
