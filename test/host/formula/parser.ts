import type { Value } from "../workbook/values";
import { tokenize, type Reference, type Token } from "./tokens";

export type Expression =
  | { kind: "constant"; value: Value }
  | { kind: "array"; values: Value[][] }
  | { kind: "omitted" }
  | { kind: "reference"; reference: Reference }
  | { kind: "name"; sheetName?: string; name: string }
  | { kind: "operation"; operator: string; left: Expression; right: Expression }
  | { kind: "spill"; anchor: Expression }
  | { kind: "union"; parts: Expression[] }
  | { kind: "call"; name: string; args: Expression[] }
  /** Good syntax that the evaluator lacks. */
  | { kind: "unsupported"; text: string };

const MAX_FORMULA_LENGTH = 8192;
const MAX_LITERAL_LENGTH = 255;
/** From the loosest to the tightest. */
const OPERATORS = [["=", "<>", "<", "<=", ">", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"]];

function constant(value: Value): Expression {
  return { kind: "constant", value };
}

function times(left: Expression, factor: number): Expression {
  return { kind: "operation", operator: "*", left, right: constant(factor) };
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: Token[]) {}

  whole(): Expression {
    this.expect("=");
    const parts = this.separated(",", () => this.operations());
    if (this.position < this.tokens.length) throw new SyntaxError("The formula goes on past its end.");
    return parts.length === 1 ? parts[0] : { kind: "union", parts };
  }

  private operations(level = 0): Expression {
    if (level === OPERATORS.length) return this.signed();
    let left = this.operations(level + 1);
    for (let operator; (operator = this.take(...OPERATORS[level]));) {
      left = { kind: "operation", operator, left, right: this.operations(level + 1) };
    }
    return left;
  }

  /** In Excel a sign binds tighter than a power: -2^2 is 4. */
  private signed(): Expression {
    if (this.take("+")) return this.signed();
    if (this.take("-")) return times(this.signed(), -1);
    if (this.take("@")) return this.signed() && { kind: "unsupported", text: "the @ operator" };
    let operand = this.operand();
    if (this.take("#")) operand = { kind: "spill", anchor: operand };
    while (this.take(":"))
      operand = { kind: "operation", operator: ":", left: operand, right: this.operand() };
    while (this.take("%")) operand = times(operand, 0.01);
    return operand;
  }

  private operand(): Expression {
    if (this.take("{")) return this.array();
    if (this.take("(")) {
      const parts = this.separated(",", () => this.operations());
      this.expect(")");
      return parts.length === 1 ? parts[0] : { kind: "union", parts };
    }
    const token = this.tokens[this.position];
    const isWord = token?.kind === "name" && !/^(TRUE|FALSE)$/i.test(token.text);
    if (!token || !(isWord || ["reference", "call", "column"].includes(token.kind)))
      return constant(this.literal());
    this.position++;
    if (token.kind === "reference" || token.kind === "name") return token;
    return token.kind === "call"
      ? this.call(token.text.slice(0, -1))
      : { kind: "unsupported", text: token.text };
  }

  private call(name: string): Expression {
    const argument = (): Expression => (this.sees(",", ")") ? { kind: "omitted" } : this.operations());
    const args = this.sees(")") ? [] : this.separated(",", argument);
    this.expect(")");
    return { kind: "call", name: name.toUpperCase(), args };
  }

  private array(): Expression {
    const element = (): Value => (this.take("-") ? -Number(this.literal()) : this.literal());
    const values = this.separated(";", () => this.separated(",", element));
    this.expect("}");
    if (values.some((row) => row.length !== values[0].length)) throw new SyntaxError("The array is ragged.");
    return { kind: "array", values };
  }

  private literal(): Value {
    const { kind, text } = this.tokens[this.position++] ?? { kind: "unknown", text: "the end" };
    if (kind === "number") return Number(text);
    if (kind === "error") return { error: /#REF!/i.test(text) ? "#REF!" : text.toUpperCase() };
    if (/^(TRUE|FALSE)$/i.test(text)) return text.toUpperCase() === "TRUE";
    const content = text.slice(1, -1).replaceAll('""', '"');
    if (kind === "text" && content.length <= MAX_LITERAL_LENGTH) return content;
    throw new SyntaxError(`A value cannot be ${text}.`);
  }

  private separated<Item>(separator: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.take(separator)) items.push(item());
    return items;
  }

  private sees(...symbols: string[]): boolean {
    return symbols.includes(this.tokens[this.position]?.text);
  }

  private take(...symbols: string[]): string | undefined {
    return this.sees(...symbols) ? this.tokens[this.position++].text : undefined;
  }

  private expect(symbol: string): void {
    if (!this.take(symbol)) throw new SyntaxError(`${symbol} is missing.`);
  }
}

export function parseFormula(formula: string): Expression {
  if (formula.length > MAX_FORMULA_LENGTH) throw new SyntaxError("The formula is too long.");
  return new Parser(tokenize(formula).filter((token) => token.kind !== "space")).whole();
}

export function isWellFormed(formula: string): boolean {
  try {
    parseFormula(formula);
    return true;
  } catch (error) {
    if (error instanceof SyntaxError) return false;
    throw error;
  }
}
