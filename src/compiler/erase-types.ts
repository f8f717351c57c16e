// Erases TypeScript's type syntax, on the same tree and under the same source map as the probes.
// Enums, parameter properties and imports mean something at run time, and are lowered with the probes.

import type * as t from "@babel/types";
import type { Draft } from "./draft.ts";
import { childrenOf, endOf, isThisParameter, isTypeCast, isTypeOnly, startOf } from "./syntax/tree.ts";

const MODIFIER = /\b(?:public|private|protected|readonly|override)\b/g;

export function eraseTypes(node: t.Node, draft: Draft): void {
  if (isTypeOnly(node)) return draft.erase(startOf(node), endOf(node));
  if (isTypeCast(node)) {
    draft.erase(startOf(node), startOf(node.expression));
    draft.erase(endOf(node.expression), endOf(node));
    return eraseTypes(node.expression, draft);
  }
  const erased = eraseOwnSyntax(node, draft);
  for (const child of childrenOf(node)) if (!erased.includes(child)) eraseTypes(child, draft);
}

/** Erases the keywords and marks that have no node of their own. Returns the children that went with them. */
function eraseOwnSyntax(node: t.Node, draft: Draft): readonly unknown[] {
  switch (node.type) {
    case "Identifier":
    case "ArrayPattern":
    case "ObjectPattern":
      if (node.optional) eraseOptionalMark(node, draft);
      return [];
    case "VariableDeclarator":
      if (node.definite) {
        const mark = draft.bare.indexOf("!", startOf(node));
        draft.erase(mark, mark + 1);
      }
      return [];
    case "TSParameterProperty":
      draft.erase(startOf(node), startOf(node.parameter));
      return [];
    case "ClassProperty":
    case "ClassPrivateProperty":
      eraseMemberSyntax(node, draft);
      return [];
    case "ClassMethod":
    case "ClassPrivateMethod":
      eraseMemberSyntax(node, draft);
      return eraseThisParameter(node, draft);
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ObjectMethod":
      return eraseThisParameter(node, draft);
    case "ArrowFunctionExpression":
      return eraseArrowSignature(node, draft);
    case "ClassDeclaration":
    case "ClassExpression":
      return eraseClassSyntax(node, draft);
    default:
      return [];
  }
}

/** The `?` between a name and its annotation. */
function eraseOptionalMark(node: t.Identifier | t.ArrayPattern | t.ObjectPattern, draft: Draft): void {
  const end = draft.previousTokenEnd(node.typeAnnotation ? startOf(node.typeAnnotation) : endOf(node));
  draft.erase(end - 1, end);
}

function eraseMemberSyntax(
  member: t.ClassProperty | t.ClassPrivateProperty | t.ClassMethod | t.ClassPrivateMethod,
  draft: Draft,
): void {
  const start = startOf(member);
  for (const match of draft.bare.slice(start, startOf(member.key)).matchAll(MODIFIER)) {
    draft.erase(start + match.index, start + match.index + match[0].length);
  }
  if (member.optional || ("definite" in member && member.definite)) {
    let mark = draft.nextToken(endOf(member.key));
    if (draft.bare[mark] === "]") mark = draft.nextToken(mark + 1);
    draft.erase(mark, mark + 1);
  }
}

function eraseThisParameter({ params }: t.Function, draft: Draft): t.Node[] {
  const first = params.at(0);
  if (!first || !isThisParameter(first)) return [];
  const next = draft.nextToken(endOf(first));
  draft.erase(startOf(first), draft.bare[next] === "," ? next + 1 : next);
  return [first];
}

/** Takes the line breaks along: none may follow `async` or `return`, or come before `=>`. */
function eraseArrowSignature(
  { typeParameters, returnType }: t.ArrowFunctionExpression,
  draft: Draft,
): unknown[] {
  if (typeParameters) draft.erase(startOf(typeParameters), draft.nextToken(endOf(typeParameters)));
  if (returnType)
    draft.erase(draft.previousTokenEnd(startOf(returnType)), draft.nextToken(endOf(returnType)));
  return [typeParameters, returnType];
}

function eraseClassSyntax(node: t.Class, draft: Draft): t.Node[] {
  if ("abstract" in node && node.abstract)
    draft.erase(startOf(node), draft.bare.indexOf("class", startOf(node)));
  const interfaces = node.implements ?? [];
  if (interfaces.length > 0) {
    const keyword = draft.previousTokenEnd(startOf(interfaces[0])) - "implements".length;
    draft.erase(keyword, startOf(node.body));
  }
  return interfaces;
}
