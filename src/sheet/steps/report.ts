/** The whole working on a sheet, laid out so that no table is split between printed pages. */
import { stepsText } from "../../messages/steps";
import type { Working } from "../../textbook/types";
import { partOf } from "../cells/area";
import type { TableReading } from "../read/reading";
import { ReportBuilder } from "../report/builder";
import { STYLES } from "../report/palette";
import type { Origin, Report, Style } from "../report/report";
import { Lesson, type Abridgement, type Page } from "./lesson";
import { textOf, type Shown } from "./notation";
import { columnCount, headerLines, putDrawing, quarterWidth, rowCount, styleCount } from "./sheet-table";

/** Room for tables in full. More would take Excel minutes to write, and nobody would print it. */
const MOST_STYLES = 5000;
const MOST_CELLS = 150_000;
/** Rows of 15 points that fit between the usual margins of both A4 and Letter, less one to spare. */
const PAGE_ROWS = { portrait: 44, landscape: 31 };
const NAME_WIDTH = { least: 13, most: 30 };
const QUARTER_WIDTH = { least: 6, most: 20 };
/** The closing list joins this many of the sheet's columns for each of its own. */
const ROUTE_SPANS = [1, 3, 2, 2, 2];

const within = ({ least, most }: typeof NAME_WIDTH, width: number): number =>
  Math.min(most, Math.max(least, width));

function shareOf({ drawing, details }: Page): number {
  const lines = details.reduce((count, detail) => count + detail.lines.length, 0);
  return Math.max(
    styleCount(drawing) / MOST_STYLES,
    (rowCount(drawing) * columnCount(drawing) + 20 * lines) / MOST_CELLS,
  );
}

class StepsSheet {
  private readonly builder: ReportBuilder;
  /** Runs of rows that belong on one printed page, with their heights in rows. */
  private readonly runs: { row: number; height: number }[] = [];
  private readonly quarter: number;

  constructor(pages: Page[], origin: Origin) {
    const builder = (this.builder = new ReportBuilder(stepsText().sheetName, origin));
    const drawings = pages.map((page) => page.drawing);
    const names = drawings.flatMap(({ rows }) => rows.map((name) => name.length));
    const columns = Math.max(
      ...drawings.map(columnCount),
      ROUTE_SPANS.reduce((sum, span) => sum + span),
    );
    this.quarter = within(QUARTER_WIDTH, Math.max(...drawings.map(quarterWidth)) + 1);
    builder.widen(origin.column, 1, within(NAME_WIDTH, names.reduce((a, b) => Math.max(a, b)) + 2));
    builder.widen(origin.column + 1, columns - 1, this.quarter);
  }

  /** `extra` is for rows that are taller than usual. */
  private together(write: () => void, extra = 0): void {
    const { row } = this.builder;
    write();
    this.runs.push({ row, height: this.builder.row - row + extra });
  }

  private putLines(title: string, lines: string[], style: Style): void {
    const { builder } = this;
    lines.forEach((line, index) =>
      this.together(() => {
        if (index === 0) builder.line(title, style);
        builder.paragraph(line);
      }),
    );
  }

  private putListRow(values: Shown[], style: Style): void {
    const { builder } = this;
    const cells = values.flatMap((value, k) => [
      value === "" ? null : value,
      ...Array<null>(ROUTE_SPANS[k] - 1).fill(null),
    ]);
    const box = builder.at(0, 0, 1, cells.length);
    builder.put(box, [cells]);
    builder.style(box, style);
    let column = 0;
    ROUTE_SPANS.forEach((span, k) => {
      const align = k < 2 ? "left" : "right";
      if (span > 1 && values[k] !== "")
        builder.style(partOf(box, 0, column, 1, span), { merge: true, align });
      column += span;
    });
    builder.gap();
  }

  private putRoutes(
    { headings, rows }: NonNullable<Page["routes"]>,
    total: NonNullable<Page["total"]>,
  ): void {
    const rule: Style = { border: { ...STYLES.grid.border, edges: "bottom" } };
    this.together(() => {
      this.builder.heading(stepsText().titles.routes);
      this.putListRow(headings, { ...STYLES.header, ...rule });
      for (const row of rows) this.putListRow(row, rule);
      this.putListRow([total.label, "", "", "", total.value], { bold: true });
    });
  }

  putTitle(subtitle: string): void {
    this.together(() => {
      this.builder.title(stepsText().sheetTitle);
      this.builder.paragraph(subtitle, STYLES.note);
    }, 1);
  }

  /** A legend is printed when it differs from the one before. */
  putPage(
    { title, total, drawing, legend, paragraphs, details, routes }: Page,
    earlierLegend?: string,
  ): void {
    const { builder, quarter } = this;
    this.together(
      () => {
        builder.heading(total ? `${title}. ${total.label}: ${textOf(total.value)}` : title);
        putDrawing(builder, drawing, quarter);
        if (legend !== earlierLegend) builder.paragraph(legend, { ...STYLES.note, size: 9 });
        for (const paragraph of paragraphs) builder.paragraph(paragraph);
      },
      headerLines(drawing, quarter) - 1,
    );
    for (const detail of details) this.putLines(detail.title, detail.lines, { bold: true });
    if (routes && total) this.putRoutes(routes, total);
  }

  putAbridgement({ title, note, lines }: Abridgement): void {
    this.together(() => this.builder.gap());
    this.putLines(title, [note, ...lines], STYLES.heading);
  }

  build(): Report {
    const report = this.builder.build();
    const pageRows = PAGE_ROWS[report.landscape ? "landscape" : "portrait"];
    const pageBreaks: number[] = [];
    let used = 0;
    for (const { row, height } of this.runs) {
      if (used > 0 && used + height > pageRows) {
        pageBreaks.push(row);
        used = 0;
      }
      used += height;
    }
    return { ...report, pageBreaks };
  }
}

export function stepsReport(reading: TableReading, working: Working, origin: Origin): Report {
  const lesson = new Lesson(reading, working);
  const parts = [...lesson.pages(shareOf)];
  const sheet = new StepsSheet(
    parts.filter((part) => "drawing" in part),
    origin,
  );
  sheet.putTitle(lesson.subtitle);
  let legend: string | undefined;
  for (const part of parts) {
    if ("drawing" in part) sheet.putPage(part, legend);
    else sheet.putAbridgement(part);
    legend = "drawing" in part ? part.legend : undefined;
  }
  return sheet.build();
}
