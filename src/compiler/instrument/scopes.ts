// Declares the names of a scope, and spells the code that enters and leaves it.

import type * as t from "@babel/types";
import { alreadyDeclared, Refusal } from "../syntax/refusal.ts";
import {
  endOf,
  isTypeOnly,
  isUsing,
  runtimeChildrenOf,
  startOf,
  targetsOf,
  withoutExport,
  type Range,
} from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import type { Environment } from "./environment.ts";

/** Code to put before and after other code. */
export type Guard = readonly [before: string, after: string];

/** Declares what a block declares for itself: everything but `var`. */
export function declareLexical(statements: readonly t.Node[], environment: Environment): void {
  for (const node of statements.map(withoutExport)) {
    if (isTypeOnly(node)) continue;
    if (node.type === "VariableDeclaration" && node.kind !== "var") declareTargets(node, environment);
    else if (declaresName(node) && node.id) environment.declareName(node.id.name);
  }
}

/** Declares the names of a function's, a static block's or the module's body. */
export function declareBody(statements: readonly t.Node[], environment: Environment): void {
  const hoisted = statements.flatMap(hoistedNames);
  refuseClashingFunctions(statements, hoisted);
  for (const target of hoisted) declareTargets(target, environment);
  declareLexical(statements, environment);
}

export function declareTargets(pattern: t.Node | null | undefined, environment: Environment): void {
  for (const target of targetsOf(pattern)) {
    // Babel takes `this` for a name anywhere, because it may name a first parameter.
    if (target.name === "this")
      throw new Refusal('"this" cannot be the name of a variable.', startOf(target));
    environment.declareVariable(target.name);
  }
}

function declaresName(
  node: t.Node,
): node is t.FunctionDeclaration | t.ClassDeclaration | t.TSEnumDeclaration {
  return ["FunctionDeclaration", "ClassDeclaration", "TSEnumDeclaration"].includes(node.type);
}

function hoistedNames(node: t.Node): t.Identifier[] {
  if (isTypeOnly(node)) return [];
  if (node.type === "VariableDeclaration") return node.kind === "var" ? targetsOf(node) : [];
  const holdsStatements = /Statement$|^(SwitchCase|CatchClause|ExportNamedDeclaration)$/.test(node.type);
  return holdsStatements ? runtimeChildrenOf(node).flatMap(hoistedNames) : [];
}

/** A body ends up inside a `try` block, where JavaScript forbids these clashes, as TypeScript does anywhere. */
function refuseClashingFunctions(statements: readonly t.Node[], hoisted: readonly t.Identifier[]): void {
  const taken = new Set(hoisted.map(({ name }) => name));
  for (const node of statements) {
    if (node.type !== "FunctionDeclaration" || !node.id) continue;
    const { name } = node.id;
    if (taken.has(name)) throw new Refusal(alreadyDeclared(name), startOf(node.id));
    taken.add(name);
  }
}

export function closingBraceOf(node: t.Node): Range {
  return { start: endOf(node) - 1, end: endOf(node) };
}

/** Enters and leaves the context's scope, if it has one, and disposes what the statements declare with `using`. */
export function scopeGuard(statements: readonly t.Node[], context: Context): Guard {
  const { scope } = context.environment;
  if (scope === undefined) return ["", ""];
  const [enter, leave] = frameGuard(context.emit.frame(scope), scope, context);
  const [collect, dispose] = disposalGuard(statements, context);
  return [enter + collect, dispose + leave];
}

export function frameGuard(frame: string, scope: number, { emit }: Context): Guard {
  return [`let ${frame} =${emit.call("enter", scope)}; try {`, `} finally {${emit.call("leave", frame)}; }`];
}

export function disposalGuard(statements: readonly t.Node[], { emit }: Context): Guard {
  const declarations = statements.filter(isUsing);
  if (declarations.length === 0) return ["", ""];
  const stack = emit.local("disposals");
  const error = emit.local("error");
  const onError = `catch (${error}) { ${stack}.fail(${error}); }`;
  const unwind = declarations.some(({ kind }) => kind === "await using")
    ? `while (${stack}.unwind()) try { await ${stack}.pending; } ${onError}`
    : `${stack}.unwind();`;
  return [`const ${stack} =${emit.call("disposals")}; try {`, `} ${onError} finally { ${unwind} }`];
}

/** Makes one block of a range, the guard around it and the code that runs first inside the guard. */
export function enclose(range: Range, [before, after]: Guard, first: string, { draft }: Context): void {
  if (before || first) draft.wrap(range, `{ ${before}${first} `, ` ${after} }`);
}
