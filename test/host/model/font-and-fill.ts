import { oneOf } from "../errors";
import { ApiObject } from "../wire/members";
import { within } from "./guards";
import { colorOf, type Styled } from "./styled";

export class FillApi extends ApiObject {
  constructor(private readonly target: Styled) {
    super();
  }

  get Color(): string | null | undefined {
    return this.target.get("fill", "#FFFFFF");
  }
  set Color(color: string) {
    this.target.set({ fill: colorOf(color) });
  }

  Clear(): void {
    this.target.set({ fill: undefined });
  }
}

/** A conditional format can change only these parts of a font. */
export class ConditionalFontApi extends ApiObject {
  constructor(protected readonly target: Styled) {
    super();
  }

  get Color(): string | null | undefined {
    return this.target.get("color", "#000000");
  }
  set Color(color: string) {
    this.target.set({ color: colorOf(color) });
  }

  get Bold(): boolean | null | undefined {
    return this.target.get("bold", false);
  }
  set Bold(bold: boolean) {
    this.target.set({ bold });
  }

  get Italic(): boolean | null | undefined {
    return this.target.get("italic", false);
  }
  set Italic(italic: boolean) {
    this.target.set({ italic });
  }

  get Strikethrough(): boolean | null | undefined {
    return this.target.get("strikethrough", false);
  }
  set Strikethrough(strikethrough: boolean) {
    this.target.set({ strikethrough });
  }

  get Underline(): string | null {
    const underline = this.target.get("underline", false);
    return underline === null ? null : underline ? "Single" : "None";
  }
  set Underline(kind: string) {
    this.target.set({ underline: oneOf(kind, ["None", "Single", "Double"]) !== "None" });
  }
}

export class FontApi extends ConditionalFontApi {
  get Size(): number | null | undefined {
    return this.target.get("size", 11);
  }
  set Size(size: number) {
    this.target.set({ size: within(size, 1, 409) });
  }

  get Name(): string | null | undefined {
    return this.target.get("fontName", "Calibri");
  }
  set Name(fontName: string) {
    this.target.set({ fontName });
  }
}
