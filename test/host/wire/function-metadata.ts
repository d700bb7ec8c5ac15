import { NotImplemented } from "../errors";
import { toBoolean, toNumber, toText, type Matrix } from "../formula/operators";
import type { Area } from "../workbook/sheet";
import { BAD_NUMBER, BAD_VALUE, isError, type CellError, type Value } from "../workbook/values";

export interface Parameter {
  name: string;
  description?: string;
  type?: string;
  dimensionality?: string;
  optional?: boolean;
  repeating?: boolean;
}

export interface FunctionInfo {
  id: string;
  name: string;
  description?: string;
  parameters: Parameter[];
  result?: { dimensionality?: string };
  options?: {
    cancelable?: boolean;
    stream?: boolean;
    requiresAddress?: boolean;
    requiresParameterAddresses?: boolean;
  };
}

/** The content of functions.json. */
export interface FunctionMetadata {
  allowErrorForDataTypeAny?: boolean;
  functions: FunctionInfo[];
}

export interface CallArgument {
  values: Matrix;
  /** Absent unless the argument is a reference. */
  area?: Area;
}

export interface InvocationResult {
  id: number;
  value?: unknown;
  failed?: boolean;
  errorCode?: number;
}

const ERRORS: Record<number, string> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 7: "#VALUE!", 8: "#NULL!" };

/** Excel answers for the function, without calling it. */
export class Refusal extends Error {
  constructor(readonly answer: CellError) {
    super(answer.error);
  }
}

function converted(value: Value, type: string): Value {
  if (isError(value) || type === "any") return value;
  return type === "number" ? toNumber(value) : type === "string" ? toText(value) : toBoolean(value);
}

/** The arguments as Excel sends them: converted to the declared types, with null for those left out. */
export function wireArguments(
  { parameters, options }: FunctionInfo,
  args: (CallArgument | undefined)[],
  { blanks, allowErrors }: { blanks: 0 | null; allowErrors: boolean },
): unknown[] {
  if (options?.stream) throw new NotImplemented("streaming functions");
  if (args.length > parameters.length) throw new Refusal(BAD_VALUE);
  return parameters.map(({ type = "any", dimensionality, optional, repeating }, place) => {
    if (repeating) throw new NotImplemented("repeating parameters");
    const values = args[place]?.values;
    if (!values && !optional) throw new Refusal(BAD_VALUE);
    if (!values) return null;
    const sent = (cell: Value): unknown => {
      const value = converted(cell, type);
      if (!isError(value)) return value ?? blanks;
      if (allowErrors && type === "any") return { type: "CustomFunctionError", code: value.error };
      throw new Refusal({ error: value.error });
    };
    if (dimensionality === "matrix") return values.map((row) => row.map(sent));
    if (values.length > 1 || values[0].length > 1) throw new Refusal(BAD_VALUE);
    return sent(values[0][0]);
  });
}

/** Only #VALUE! and #N/A show a message. */
function errorCell(error: string, message: unknown): CellError {
  const shown = (error === "#VALUE!" || error === "#N/A") && typeof message === "string" && message !== "";
  return shown ? { error, message } : { error };
}

function resultCell(value: unknown): Value {
  // NaN, Infinity and undefined all travel as null, which Excel would pass off as 0.
  if (value === null || value === undefined) return BAD_NUMBER;
  if (typeof value !== "object") return value as Value;
  const { valueType, code, message } = value as Record<string, unknown>;
  return valueType === "CustomFunctionError" ? errorCell(String(code), message) : BAD_VALUE;
}

export function resultCells(
  { value, failed, errorCode = 0 }: InvocationResult,
  { result }: FunctionInfo,
): Matrix {
  if (failed) return [[errorCode in ERRORS ? errorCell(ERRORS[errorCode], value) : BAD_VALUE]];
  const wantsMatrix = result?.dimensionality === "matrix";
  if (!Array.isArray(value)) {
    const cell = resultCell(value);
    return [[wantsMatrix && !isError(cell) ? BAD_VALUE : cell]];
  }
  const width = Array.isArray(value[0]) ? value[0].length : 0;
  const isRectangle = width > 0 && value.every((row) => Array.isArray(row) && row.length === width);
  return wantsMatrix && isRectangle ? value.map((row: unknown[]) => row.map(resultCell)) : [[BAD_VALUE]];
}
