import type * as t from "@babel/types";
import { isPattern, isUsing, startOf } from "../syntax/tree.ts";
import { assignedBy, type Context } from "./context.ts";
import type { Binding } from "./environment.ts";
import { giveName, visitExpression, visitTarget } from "./expressions.ts";

/** Follows each declarator with one that declares nothing and runs the probes: `a = 1, {} = [probes]`. */
export function visitDeclaration(node: t.VariableDeclaration, context: Context): void {
  const { draft, emit } = context;
  lowerUsingKeyword(node, context);
  for (const declarator of node.declarations) {
    const { id, init } = declarator;
    const late: Binding[] = [];
    visitTarget(id, context, late);
    if (init) {
      giveName(init, id, context);
      visitExpression(init, context, isPattern(id) ? late : undefined);
    }
    const probes = [...emit.writes(late, "writeLate"), ...initialised(node, declarator, context)];
    if (probes.length > 0) draft.wrap(declarator, "", `, {} = [${probes.join(",")}]`);
  }
}

export function lowerUsingKeyword(node: t.VariableDeclaration, { draft }: Context): void {
  if (isUsing(node)) draft.replace(startOf(node), startOf(node.declarations[0]), "const ");
}

/** What has to run once a declarator has its value. */
export function initialised(
  node: t.VariableDeclaration,
  declarator: t.VariableDeclarator,
  context: Context,
): string[] {
  const { emit, sites, closingBrace } = context;
  const bindings = assignedBy(declarator.id, context);
  if (!isUsing(node)) return emit.writes(bindings);
  const [resource] = bindings;
  const site = sites.dispose(closingBrace ?? node, resource);
  const method = node.kind === "using" ? "add" : "addAsync";
  const operands = [resource.name, JSON.stringify(resource.name), site].join(", ");
  return [...emit.writes(bindings), ` ${emit.local("disposals")}.${method}(${operands})`];
}
