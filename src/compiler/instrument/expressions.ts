// Engines quote parts of an expression in their messages: "rows[i++].add is not a function". A probe in such a
// part would be quoted too. So a quoted part is visited with a `late` list, and an assignment inside it only adds
// its variables to that list. Whoever started the list reports them, at the first place that is not quoted.

import type * as t from "@babel/types";
import { isPattern, nameOfKey, runtimeChildrenOf, startOf, unwrap } from "../syntax/tree.ts";
import { visitCall, visitTaggedTemplate } from "./calls.ts";
import { visitClass } from "./classes.ts";
import { assignedBy, type Context } from "./context.ts";
import { asMoreOperands } from "./emitter.ts";
import type { Binding } from "./environment.ts";
import { probeEquality } from "./equalities.ts";
import { visitFunction } from "./functions.ts";

export function visitExpression(node: t.Node, context: Context, late?: Binding[]): void {
  const own = late ?? [];
  const assigned = visitParts(node, context, own, late !== undefined);
  if (late) late.push(...assigned);
  else runAfter(node, [...context.emit.writes(own, "writeLate"), ...context.emit.writes(assigned)], context);
}

/** Runs more code after an expression, and keeps its value. */
export function runAfter(node: t.Node, code: readonly string[], { draft, emit }: Context): void {
  if (code.length > 0) draft.wrap(node, emit.open("first"), `${asMoreOperands(code)})`);
}

/** Visits what is assigned to or deleted, which has to stay a reference and so is never wrapped. */
export function visitTarget(target: t.Node, context: Context, late: Binding[]): void {
  const node = unwrap(target);
  switch (node.type) {
    case "MemberExpression":
    case "OptionalMemberExpression":
      return visitMember(node, context, late, false);
    case "AssignmentPattern":
      visitTarget(node.left, context, late);
      giveName(node.right, node.left, context);
      return visitExpression(node.right, context);
    case "ObjectProperty":
      if (node.computed) visitExpression(node.key, context);
      return visitTarget(node.value, context, late);
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
    case "TSParameterProperty":
      return runtimeChildrenOf(node).forEach((child) => visitTarget(child, context, late));
    default:
      return visitExpression(target, context);
  }
}

/** Notes the name that `value` goes by, should it be an anonymous function or class. */
export function giveName(value: t.Node, target: t.Node | string | undefined, context: Context): void {
  const name = typeof target === "object" ? nameOfTarget(unwrap(target)) : target;
  if (name !== undefined) context.givenNames.set(unwrap(value), name);
}

function nameOfTarget(node: t.Node): string | undefined {
  return node.type === "MemberExpression" ? nameOfKey(node.property, node.computed) : nameOfKey(node);
}

/** Returns the bindings that the node itself assigns. */
function visitParts(node: t.Node, context: Context, late: Binding[], quoted: boolean): Binding[] {
  switch (node.type) {
    case "AssignmentExpression":
      visitTarget(node.left, context, late);
      giveName(node.right, node.left, context);
      visitExpression(node.right, context, isPattern(node.left) ? late : undefined);
      return assignedBy(node.left, context);
    case "UpdateExpression":
      visitTarget(node.argument, context, late);
      return assignedBy(node.argument, context);
    default:
      visitOperands(node, context, late, quoted);
      return [];
  }
}

function visitOperands(node: t.Node, context: Context, late: Binding[], quoted: boolean): void {
  const inherited = quoted ? late : undefined;
  switch (node.type) {
    case "Identifier":
      return mention(node.name, node, context);
    case "ThisExpression":
    case "Super":
      return mention("this", node, context);
    case "PrivateName":
    case "MetaProperty":
      return;
    case "MemberExpression":
    case "OptionalMemberExpression":
      return visitMember(node, context, late, quoted);
    case "CallExpression":
    case "OptionalCallExpression":
    case "NewExpression":
      return visitCall(node, context, late);
    case "TaggedTemplateExpression":
      return visitTaggedTemplate(node, context, late);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return visitFunction(node, context);
    case "ClassExpression":
      return visitClass(node, context);
    case "ObjectExpression":
      return node.properties.forEach((property) => visitProperty(property, context));
    case "ArrayExpression":
      for (const element of node.elements) {
        if (element?.type === "SpreadElement") visitExpression(element.argument, context, late);
        else if (element) visitExpression(element, context, inherited);
      }
      return;
    case "YieldExpression":
      if (node.argument) visitExpression(node.argument, context, node.delegate ? late : undefined);
      return;
    case "UnaryExpression":
      if (node.operator === "delete") return visitTarget(node.argument, context, late);
      return visitExpression(node.argument, context, inherited);
    default:
      for (const child of runtimeChildrenOf(node)) visitExpression(child, context, inherited);
      if (node.type === "BinaryExpression" && !quoted) probeEquality(node, context);
      if (groupsItsOperand(node)) context.draft.wrap(node, "(", ")");
  }
}

/** Whether erasing this cast would change the parse, as in `1 + 1 as number * 2` or `<Shape>{ … }.size`. */
function groupsItsOperand(node: t.Node): boolean {
  if (node.type === "TSTypeAssertion") return true;
  const isInfix = node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression";
  return isInfix && node.expression.type === "BinaryExpression";
}

function visitMember(
  node: t.MemberExpression | t.OptionalMemberExpression,
  context: Context,
  late: Binding[],
  quoted: boolean,
): void {
  visitExpression(node.object, context, late);
  if (node.computed) visitExpression(node.property, context, quoted ? late : undefined);
}

function visitProperty(property: t.ObjectExpression["properties"][number], context: Context): void {
  if (property.type === "SpreadElement") return visitExpression(property.argument, context);
  if (property.computed) visitExpression(property.key, context);
  const name = nameOfKey(property.key, property.computed);
  if (property.type === "ObjectMethod") {
    giveName(property, name, context);
    visitFunction(property, context);
  } else {
    giveName(property.value, name, context);
    visitExpression(property.value, context);
  }
}

function mention(name: string, node: t.Node, { environment, sites }: Context): void {
  const binding = environment.resolve(name);
  if (!binding) return;
  binding.used = true;
  sites.mention(startOf(node), binding);
}
