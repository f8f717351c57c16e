// What the compiler hands to the runner and the page. Plain data, so it can be posted between threads.
import type { Suspects } from "../traps/suspect.ts";

/** A place in the snippet. Lines and columns count from 1, as in the editor. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A stretch of the snippet. `from` and `to` are offsets into its text; the end is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly start: Position;
  readonly end: Position;
}

/** A place where the running snippet reports in. Its id is its index in `Program.sites`. */
export interface Site extends Span {
  /**
   * - `statement`: spans a simple statement, or only the head of a compound one (`if (…)`, `for (…)`).
   * - `turn`: one turn of a loop; spans the loop's head.
   * - `call`: spans a whole call or `new` expression.
   * - `dispose`: the end of a `using` variable's scope; spans the closing brace, or the declaration where there is none.
   */
  readonly kind: "statement" | "turn" | "call" | "dispose";
  /** For a call, the statement or turn that holds it. For the others, the site itself. */
  readonly statement: number;
  /** Ids of the variables that the span names, whose objects it may therefore change. Empty for a call. */
  readonly mentions: readonly number[];
}

/** A scope that declares variables, or a function. Its id is its index in `Program.scopes`. */
export interface Scope {
  readonly kind: "module" | "function" | "block";
  /** The function's name (`fill`, `Shop.add`, `new Shop`, `anonymous`); empty for the other kinds. */
  readonly name: string;
  /** Ids of its variables. A variable's slot is its index here. */
  readonly variables: readonly number[];
}

/** A variable, a parameter or a function's `this`. Its id is its index in `Program.variables`. */
export interface Variable {
  readonly name: string;
}

/** What the snippet imports at run time: one entry a name, `default` and `*` included. */
export interface Import {
  readonly module: string;
  readonly name: string;
  readonly span: Span;
  readonly moduleSpan: Span;
}

export interface Program {
  /** JavaScript for `execute`. */
  readonly code: string;
  /** Source maps that lead from `code` back to the snippet, to be applied in order. */
  readonly maps: readonly string[];
  readonly sites: readonly Site[];
  readonly scopes: readonly Scope[];
  readonly variables: readonly Variable[];
  readonly imports: readonly Import[];
  readonly suspects: Suspects;
}

/** Why a snippet does not compile, in plain words. */
export interface CompileProblem {
  readonly message: string;
  readonly position: Position;
}

export type Compiled = { readonly program: Program } | { readonly problem: CompileProblem };
