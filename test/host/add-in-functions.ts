import { readFileSync } from "node:fs";
import { join } from "node:path";
import { finishMetadata } from "../../scripts/metadata";
import type { FunctionMetadata } from "./wire/function-metadata";

type Implementations = Record<string, (...args: never[]) => unknown>;

export interface AddInFunctions {
  metadata: FunctionMetadata;
  /** The functions by id, for `CustomFunctions.associate`. */
  implementations: Implementations;
}

const SOURCE = join(__dirname, "../../src/functions/functions.ts");

let generated: AddInFunctions | undefined;

/** The add-in's own formulas, described by Microsoft's generator and associated as the build does it. */
export function addInFunctions(): AddInFunctions {
  return (generated ??= generate());
}

function generate(): AddInFunctions {
  // Loaded late: the generator brings the whole TypeScript compiler, which most tests can do without.
  const { parseTree } =
    jest.requireActual<typeof import("custom-functions-metadata")>("custom-functions-metadata");
  const { functions, associate, extras } = parseTree(readFileSync(SOURCE, "utf8"), SOURCE);
  const errors = extras.flatMap((extra) => extra.errors);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const exported = jest.requireActual<Implementations>(SOURCE);
  return {
    metadata: finishMetadata(JSON.stringify({ functions })),
    implementations: Object.fromEntries(
      associate.map(({ id, functionName }) => [id, exported[functionName]]),
    ),
  };
}
