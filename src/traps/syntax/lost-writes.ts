import type * as t from "@babel/types";
import { nameOfKey, startOf } from "../../compiler/syntax/tree.ts";
import { isFunction, isLoop, type Call, type Outline } from "./outline.ts";
import { itemUse } from "./reads.ts";

const WRITERS =
  /^(append|prepend|push|(push|pop)_(back|front)|enqueue|insert|insertMulti|replace|remove\w*|clear|fill|resize|unite|subtract|intersect|sort|reverse|splice|unshift)$/;

function writeOn(node: t.Node, outline: Outline): Call | undefined {
  const { name = "", call } = outline.memberOn(node) ?? {};
  return call && WRITERS.test(name) && outline.isDiscarded(call) ? call : undefined;
}

/** The first write to a call's result, where nothing can look at that result afterwards. */
export function lostWriteTo(source: Call, outline: Outline): Call | undefined {
  const uses = outline.usesOfVariable(source);
  if (!uses) return writeOn(source, outline);
  const first = uses.map((use) => writeOn(use, outline)).find(Boolean);
  if (!first) return undefined;
  // In a loop or a function, a read that stands before the write can run after it.
  const readsEarlier = (use: t.Node): boolean =>
    startOf(use) < startOf(first) &&
    itemUse(use, outline) === "read" &&
    !outline.ancestorsOf(use).some((at) => startOf(at) > startOf(source) && (isLoop(at) || isFunction(at)));
  return uses.every((use) => writeOn(use, outline) || readsEarlier(use)) ? first : undefined;
}

/** The name of the function that returns just this call's result. */
export function returnerOf(call: Call, outline: Outline): string | undefined {
  const ancestors = outline.ancestorsOf(call);
  if (!/^(ReturnStatement|ArrowFunctionExpression)$/.test(ancestors[0].type)) return undefined;
  const owner = ancestors.find(isFunction);
  if (!owner) return undefined;
  if ("key" in owner) return nameOfKey(owner.key);
  const named = owner.type === "FunctionDeclaration" ? owner : outline.parentOf(owner);
  return named && "id" in named && named.id ? nameOfKey(named.id) : undefined;
}
