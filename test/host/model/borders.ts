import { oneOf } from "../errors";
import { ApiObject } from "../wire/members";
import type { Box } from "../workbook/box";
import type { Area } from "../workbook/sheet";
import type { Side, Style } from "../workbook/styles";
import type { Workbook } from "../workbook/workbook";
import { colorOf, shared, StyledCells, type Styled } from "./styled";

const BORDER_STYLES = [
  "None",
  "Continuous",
  "Dash",
  "DashDot",
  "DashDotDot",
  "Dot",
  "Double",
  "SlantDashDot",
];

/** The cells whose sides make up each border of a box. */
const EDGES: Record<string, (box: Box) => Partial<Record<Side, Partial<Box>>>> = {
  EdgeTop: () => ({ top: { rows: 1 } }),
  EdgeBottom: ({ row, rows }) => ({ bottom: { row: row + rows - 1, rows: 1 } }),
  EdgeLeft: () => ({ left: { columns: 1 } }),
  EdgeRight: ({ column, columns }) => ({ right: { column: column + columns - 1, columns: 1 } }),
  InsideHorizontal: ({ row, rows }) => ({
    bottom: { rows: rows - 1 },
    top: { row: row + 1, rows: rows - 1 },
  }),
  InsideVertical: ({ column, columns }) => ({
    right: { columns: columns - 1 },
    left: { column: column + 1, columns: columns - 1 },
  }),
};

class BorderApi extends ApiObject {
  constructor(private readonly sides: { side: Side; cells: Styled }[]) {
    super();
  }

  get Style(): string | null | undefined {
    return shared(this.sides.map(({ side, cells }) => cells.get(`${side}Border`, "None")));
  }
  set Style(given: string) {
    const style = oneOf(given, BORDER_STYLES);
    const removed = (side: Side): Style => ({
      [`${side}Border`]: undefined,
      [`${side}BorderColor`]: undefined,
      [`${side}BorderWeight`]: undefined,
    });
    for (const { side, cells } of this.sides)
      cells.set(style === "None" ? removed(side) : { [`${side}Border`]: style });
  }

  get Color(): string | null | undefined {
    return shared(this.sides.map(({ side, cells }) => cells.get(`${side}BorderColor`, "#000000")));
  }
  set Color(color: string) {
    this.draw("Color", colorOf(color));
  }

  get Weight(): string | null | undefined {
    return shared(this.sides.map(({ side, cells }) => cells.get(`${side}BorderWeight`, "Thin")));
  }
  set Weight(weight: string) {
    this.draw("Weight", oneOf(weight, ["Hairline", "Thin", "Medium", "Thick"]));
  }

  /** A colour or a weight makes a line appear where there was none. */
  private draw(property: "Color" | "Weight", value: string): void {
    if (this.Style === "None") this.Style = "Continuous";
    for (const { side, cells } of this.sides) cells.set({ [`${side}Border${property}`]: value });
  }
}

export class BordersApi extends ApiObject {
  constructor(
    private readonly workbook: Workbook,
    private readonly areas: Area[],
  ) {
    super();
  }

  GetItem(edge: string): BorderApi {
    const sidesOf = EDGES[oneOf(edge, Object.keys(EDGES))];
    const sides = this.areas.flatMap((area) =>
      Object.entries(sidesOf(area))
        .filter(([, part]) => part.rows !== 0 && part.columns !== 0)
        .map(([side, part]) => ({
          side: side as Side,
          cells: new StyledCells(this.workbook, [{ ...area, ...part }]),
        })),
    );
    return new BorderApi(sides);
  }
}
