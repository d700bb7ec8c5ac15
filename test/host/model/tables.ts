import { found } from "../errors";
import { ApiCollection, ApiObject } from "../wire/members";
import { sameName } from "../workbook/address";
import { bodyOf, type Sheet, type Table } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { RangeApi } from "./range";
import { WorksheetApi } from "./worksheet";

class TableColumnApi extends ApiObject {
  constructor(
    readonly Index: number,
    readonly Name: string,
    private readonly table: TableApi,
  ) {
    super();
  }

  override identity(): Record<string, unknown> {
    return { Id: this.Index + 1 };
  }

  GetRange(): RangeApi {
    return this.table.GetRange().GetColumn(this.Index);
  }

  GetDataBodyRange(): RangeApi {
    return this.table.GetDataBodyRange().GetColumn(this.Index);
  }
}

class TableColumnCollectionApi extends ApiCollection<TableColumnApi> {
  constructor(private readonly table: TableApi) {
    super();
  }

  items(): TableColumnApi[] {
    const [headers] = this.table.GetRange().GetRow(0).Text ?? [[]];
    return headers.map(
      (header, index) => new TableColumnApi(index, String(header) || `Column${index + 1}`, this.table),
    );
  }

  GetItemOrNullObject(nameOrId: string | number): TableColumnApi | null {
    const isWanted = ({ Index, Name }: TableColumnApi): boolean =>
      typeof nameOrId === "number" ? Index + 1 === nameOrId : sameName(Name, nameOrId);
    return this.items().find(isWanted) ?? null;
  }

  GetItem(nameOrId: string | number): TableColumnApi {
    return found(this.GetItemOrNullObject(nameOrId));
  }
}

class TableApi extends ApiObject {
  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: Sheet,
    private readonly table: Table,
  ) {
    super();
  }

  override identity(): Record<string, unknown> {
    return { Id: this.Id };
  }

  get Id(): string {
    return this.table.id;
  }

  get Name(): string {
    return this.table.name;
  }

  get ShowHeaders(): boolean {
    return this.table.hasHeaders;
  }

  get ShowTotals(): boolean {
    return this.table.hasTotals;
  }

  get Columns(): TableColumnCollectionApi {
    return new TableColumnCollectionApi(this);
  }

  get Worksheet(): WorksheetApi {
    return new WorksheetApi(this.workbook, this.sheet);
  }

  GetRange(): RangeApi {
    return new RangeApi(this.workbook, this.sheet.area(this.table.box));
  }

  GetDataBodyRange(): RangeApi {
    return new RangeApi(this.workbook, this.sheet.area(bodyOf(this.table)));
  }
}

/** The tables of one sheet, or of all. */
export class TableCollectionApi extends ApiCollection<TableApi> {
  constructor(
    private readonly workbook: Workbook,
    private readonly sheet?: Sheet,
  ) {
    super();
  }

  items(): TableApi[] {
    const sheets = this.sheet ? [this.sheet] : this.workbook.sheets;
    return sheets.flatMap((sheet) => sheet.tables.map((table) => new TableApi(this.workbook, sheet, table)));
  }

  GetItemOrNullObject(nameOrId: string): TableApi | null {
    return this.items().find((table) => table.Id === nameOrId || sameName(table.Name, nameOrId)) ?? null;
  }

  GetItem(nameOrId: string): TableApi {
    return found(this.GetItemOrNullObject(nameOrId));
  }
}
