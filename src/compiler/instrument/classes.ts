import type * as t from "@babel/types";
import { isTypeOnly, nameOfKey, startOf, unwrap } from "../syntax/tree.ts";
import { heldBy, type Context } from "./context.ts";
import { asStatements } from "./emitter.ts";
import { giveName, visitExpression } from "./expressions.ts";
import { parameterProperties, visitFunction } from "./functions.ts";
import { declareBody, enclose, scopeGuard } from "./scopes.ts";
import { terminate, visitStatements } from "./statements.ts";

export function visitClass(node: t.Class, outer: Context): void {
  const context = { ...outer, environment: outer.environment.block() };
  if (node.id) context.environment.declareName(node.id.name);
  if (node.superClass) visitExpression(node.superClass, context);
  const className = node.id?.name ?? context.givenNames.get(node) ?? "anonymous";

  for (const member of node.body.body) {
    if (member.type === "TSIndexSignature" || isTypeOnly(member)) continue;
    if (member.type === "StaticBlock") {
      visitStaticBlock(member, context);
      continue;
    }
    const computed = "computed" in member && member.computed === true;
    if (computed) visitExpression(member.key, context);
    const name = `${className}.${nameOfKey(member.key, computed) ?? "anonymous"}`;

    if (member.type === "ClassMethod" && member.kind === "constructor") {
      giveName(member, `new ${className}`, context);
      visitFunction(member, context, Boolean(node.superClass));
      // As in TypeScript's own output, parameter properties are the first fields.
      context.draft.wrap({ end: startOf(node.body) + 1 }, "", asStatements(parameterProperties(member)));
    } else if (member.type === "ClassMethod" || member.type === "ClassPrivateMethod") {
      giveName(member, name, context);
      visitFunction(member, context);
    } else if (member.type !== "TSDeclareMethod") {
      if (member.value) visitInitialiser(member, member.value, name, context);
      terminate(member, context);
    }
  }
}

function visitInitialiser(field: t.Node, value: t.Expression, name: string, outer: Context): void {
  const { draft, emit, sites } = outer;
  const context = withOwnThis(field, outer);
  giveName(value, name, context);
  // Behind a probe, a function or class would no longer take its name from the field.
  if (isAnonymousDefinition(unwrap(value))) {
    return visitExpression(value, { ...context, holder: sites.onDemand(field) });
  }
  const site = sites.statement(field);
  visitExpression(value, heldBy(site, context));
  draft.wrap(value, `(${emit.call("statement", site)}, `, ")");
}

function visitStaticBlock(node: t.StaticBlock, outer: Context): void {
  const context = withOwnThis(node, outer);
  declareBody(node.body, context.environment);
  visitStatements(node.body, node, context);
  const braces = { start: context.draft.bare.indexOf("{", startOf(node)), end: node.end };
  enclose(braces, scopeGuard(node.body, context), "", context);
}

/** The `this` of an initialiser or a static block is no variable, and hides that of a method around the class. */
function withOwnThis(member: t.Node, outer: Context): Context {
  const environment = outer.environment.block(startOf(member));
  environment.declareName("this");
  return { ...outer, environment, afterSuper: undefined };
}

function isAnonymousDefinition(node: t.Node): boolean {
  if (node.type === "FunctionExpression" || node.type === "ClassExpression") return !node.id;
  return node.type === "ArrowFunctionExpression";
}
