// A call's probe rides on its last argument. The callee stays as written, and with it `this`, the short circuit
// of an optional chain and the engine's messages.

import type * as t from "@babel/types";
import { endOf, startOf } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { asMoreOperands } from "./emitter.ts";
import type { Binding } from "./environment.ts";
import { runAfter, visitExpression } from "./expressions.ts";

type Call = t.CallExpression | t.OptionalCallExpression | t.NewExpression;

export function visitCall(node: Call, context: Context, outerLate: Binding[]): void {
  const { draft, emit, sites } = context;
  const site = sites.call(node, context.holder());
  const last = node.arguments.at(-1);
  const late: Binding[] = [];
  visitExpression(node.callee, context, late);
  for (const argument of node.arguments) {
    if (argument.type === "SpreadElement") visitExpression(argument.argument, context, late);
    else visitExpression(argument, context);
  }
  // A short circuit skips the arguments, and the writes among them.
  if (node.type === "OptionalCallExpression") outerLate.push(...late);
  const writes = asMoreOperands(emit.writes(late, "writeLate"));

  if (!last) {
    const nothing = `...${emit.open("callWithNothing")}${site}${writes})`;
    if (hasParentheses(node)) draft.wrap({ start: endOf(node) - 1 }, nothing);
    else draft.wrap(node, "", `(${nothing})`);
  } else if (last.type === "SpreadElement") {
    // A second spread behind this one would turn "f is not a function" into a message about `apply`.
    const text = JSON.stringify(draft.bare.slice(startOf(last.argument), endOf(last.argument)));
    draft.wrap(last.argument, `${emit.open("callWithSpread")}${site}, `, `, ${text}${writes})`);
  } else {
    draft.wrap(last, `${emit.open("call")}${site}, `, `${writes})`);
  }
  if (node.callee.type === "Super") runAfter(node, context.afterSuper ?? [], context);
}

/** A template without substitutions has no argument that could carry a probe. */
export function visitTaggedTemplate(
  node: t.TaggedTemplateExpression,
  context: Context,
  late: Binding[],
): void {
  const { draft, emit, sites } = context;
  visitExpression(node.tag, context, late);
  visitExpression(node.quasi, context);
  const last = node.quasi.expressions.at(-1);
  if (last) draft.wrap(last, `${emit.open("call")}${sites.call(node, context.holder())}, (`, "))");
}

/** `new Thing` has none. */
function hasParentheses(node: Call): boolean {
  return endOf(node) > endOf(node.typeParameters ?? node.callee);
}
