import type { IFunction } from "custom-functions-metadata";

export interface Metadata {
  allowErrorForDataTypeAny?: boolean;
  allowCustomDataForDataTypeAny?: boolean;
  functions: IFunction[];
}

/** Help text by function id, and by parameter name or, where one function differs, by "ID.parameter". */
export interface Help {
  functions: Record<string, string>;
  parameters: Record<string, string>;
}

/**
 * Turns what Microsoft's generator writes into what the add-in ships. Error cells are let in, so that a formula
 * can name the cell. Data types are kept out: Office 2021 has been reported to crash when both are allowed.
 */
export function finishMetadata(generatedJson: string): Metadata {
  const metadata = JSON.parse(generatedJson) as Metadata;
  delete metadata.allowCustomDataForDataTypeAny;
  return { allowErrorForDataTypeAny: true, ...metadata };
}

/** Only descriptions change: with translated names, formulas that the pane writes would give #NAME?. */
export function translateMetadata(metadata: Metadata, help: Help): Metadata {
  const functions = metadata.functions.map((entry) => ({
    ...entry,
    description: required(help.functions[entry.id], entry.id),
    parameters: entry.parameters.map((parameter) => {
      const key = `${entry.id}.${parameter.name}`;
      return {
        ...parameter,
        description: required(help.parameters[key] ?? help.parameters[parameter.name], key),
      };
    }),
  }));
  return { ...metadata, functions };
}

function required(text: string | undefined, key: string): string {
  if (text === undefined) throw new Error(`The help for ${key} has no translation.`);
  return text;
}
