import type { Runtime } from "../runtime.ts";
import type { Binding } from "./environment.ts";

/** Spells the code that the compiler adds, in names that the snippet does not use. */
export class Emitter {
  /** The variable that holds the `Runtime`, and the prefix of every other added name. */
  readonly runtime: string;

  constructor(source: string) {
    const spelledOut = source.replace(/\\u\{?0*24\}?/g, "$").replace(/\\u\{?0*5f\}?/gi, "_");
    let prefix = "$_";
    while (spelledOut.includes(prefix)) prefix += "_";
    this.runtime = prefix;
  }

  local(name: string): string {
    return this.runtime + name;
  }

  frame(scope: number): string {
    return this.local(`frame${scope}`);
  }

  /** The start of a call, up to its parenthesis. The space keeps it apart from a keyword before it. */
  open(method: keyof Runtime): string {
    return ` ${this.runtime}.${method}(`;
  }

  call(method: keyof Runtime, ...operands: (string | number)[]): string {
    return `${this.open(method)}${operands.join(", ")})`;
  }

  /** A probe for each binding that is a variable. */
  writes(bindings: readonly Binding[], method: "write" | "writeLate" = "write"): string[] {
    return [...new Set(bindings)].flatMap(({ name, variable, frameless }) => {
      if (!variable || frameless) return [];
      const value = method === "write" ? name : `() => ${name}`;
      return [this.call(method, this.frame(variable.scope), variable.slot, value)];
    });
  }
}

export const asStatements = (expressions: readonly string[]): string =>
  expressions.map((expression) => `${expression};`).join("");

export const asMoreOperands = (expressions: readonly string[]): string =>
  expressions.map((expression) => `,${expression}`).join("");
