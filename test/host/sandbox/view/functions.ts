import * as sheets from "@univerjs/preset-sheets-core";
import type { BuiltIn } from "../../formula/built-ins";
import type { Matrix } from "../../formula/operators";
import type { CustomFunctionCalls } from "../../wire/function-calls";
import { BAD_VALUE, isError, type Value } from "../../workbook/values";

function toUniver(value: Value): sheets.BaseValueObject {
  if (isError(value)) return sheets.ErrorValueObject.create(value.error as sheets.ErrorType);
  return typeof value === "string"
    ? sheets.StringValueObject.create(value)
    : sheets.ValueObjectFactory.create(value);
}

function argumentOf(values: Matrix): sheets.BaseValueObject {
  const calculateValueList = values.map((row) => row.map(toUniver));
  const [rowCount, columnCount] = [values.length, values[0].length];
  if (rowCount * columnCount === 1) return calculateValueList[0][0];
  return sheets.ArrayValueObject.create({
    calculateValueList,
    rowCount,
    columnCount,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

function fromUniver(value: sheets.BaseValueObject | null | undefined | void): Value {
  if (!value || value.isNull()) return null;
  return value.isError() ? { error: String(value.getValue()) } : value.getValue();
}

/** Univer's worksheet functions, such as SQRT and VLOOKUP, but for those that need its own cells. */
export function libraryOf(service: sheets.IFunctionService): (name: string) => BuiltIn | undefined {
  return (name) => {
    const executor = service.getExecutor(name);
    if (!executor || executor.needsReferenceObject || executor.needsAstChildren || executor.isAsync())
      return undefined;
    return (args) => {
      if (args.length < executor.minParams || (executor.maxParams >= 0 && args.length > executor.maxParams))
        return [[BAD_VALUE]];
      const result = executor.calculate(
        ...args.map((arg) => argumentOf(arg.values())),
      ) as sheets.BaseValueObject;
      if (!(result instanceof sheets.ArrayValueObject)) return [[fromUniver(result)]];
      return result.getArrayValue().map((row) => row.map(fromUniver));
    };
  };
}

/** The add-in's help, for the list and the tips that Univer shows while a formula is typed. */
export function descriptionsOf({ namespace, metadata }: CustomFunctionCalls): sheets.IFunctionInfo[] {
  return metadata.functions.map(({ name, description = "", parameters }) => ({
    functionName: `${namespace}.${name}`,
    functionType: sheets.FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: "",
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  }));
}
