import { oneOf } from "../errors";
import { ApiObject } from "../wire/members";
import type { Workbook } from "../workbook/workbook";

function thousandsSeparator({ decimalSeparator }: Workbook): string {
  return decimalSeparator === "." ? "," : "\u00a0";
}

class NumberFormatInfoApi extends ApiObject {
  readonly NumberDecimalSeparator: string;
  readonly NumberGroupSeparator: string;

  constructor(workbook: Workbook) {
    super();
    this.NumberDecimalSeparator = workbook.decimalSeparator;
    this.NumberGroupSeparator = thousandsSeparator(workbook);
  }
}

class CultureInfoApi extends ApiObject {
  constructor(
    readonly Name: string,
    readonly NumberFormat: NumberFormatInfoApi,
  ) {
    super();
  }
}

export class ApplicationApi extends ApiObject {
  constructor(
    private readonly workbook: Workbook,
    private readonly language: string,
  ) {
    super();
  }

  get DecimalSeparator(): string {
    return this.workbook.decimalSeparator;
  }

  get ThousandsSeparator(): string {
    return thousandsSeparator(this.workbook);
  }

  get CultureInfo(): CultureInfoApi {
    return new CultureInfoApi(this.language, new NumberFormatInfoApi(this.workbook));
  }

  get CalculationMode(): string {
    return this.workbook.calculationMode;
  }
  set CalculationMode(mode: string) {
    this.workbook.setCalculationMode(oneOf(mode, ["Automatic", "AutomaticExceptTables", "Manual"]));
  }

  Calculate(type: string): void {
    this.workbook.grid.recalculate(oneOf(type, ["Recalculate", "Full", "FullRebuild"]) !== "Recalculate");
  }

  // Both only make Excel quicker: the host neither paints nor calculates between the writes of a batch.
  SuspendApiCalculationUntilNextSync(): void {}
  SuspendScreenUpdatingUntilNextSync(): void {}
}

export class RuntimeApi extends ApiObject {
  EnableEvents = true;
}
