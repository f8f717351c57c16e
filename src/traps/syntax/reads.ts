// Proves from the text that nothing is written through a result. Whatever is not understood counts as a write.
import type * as t from "@babel/types";
import { unwrap } from "../../compiler/syntax/tree.ts";
import type { Use } from "../suspect.ts";
import { calleeName, receiverOf, variableName, type Outline } from "./outline.ts";

/** Members that change nothing, and give no way to. */
const QUESTIONS =
  /^(size|length|count|isEmpty|empty|contains|includes|indexOf|lastIndexOf|startsWith|endsWith|constFirst|constLast|toString|toFixed|toUpperCase|toLowerCase)$/;
const CONSUMERS =
  /^(BinaryExpression|UnaryExpression|TemplateLiteral|IfStatement|WhileStatement|SwitchStatement)$/;

/** `idle` neither reads nor writes, as `it.next();` does. `undefined` may write. */
type Verdict = Use | "idle" | undefined;
type Judge = (node: t.Node, outline: Outline) => Verdict;

function worstOf(uses: readonly t.Node[], judge: Judge, outline: Outline): Verdict {
  const verdicts = new Set<Verdict>();
  for (const use of uses) {
    const verdict = judge(use, outline);
    if (!verdict) return undefined;
    verdicts.add(verdict);
  }
  return verdicts.has("passed") ? "passed" : verdicts.has("read") ? "read" : "idle";
}

export function isPrinted(node: t.Node, outline: Outline): boolean {
  const call = outline.callWith(node);
  return call !== undefined && variableName(receiverOf(call)) === "console";
}

/** What becomes of a stored item. */
export const itemUse: Judge = (node, outline) => {
  if (outline.isAssigned(node)) return undefined;
  if (outline.isDiscarded(node)) return "idle";
  const parent = outline.parentOf(node);
  if (CONSUMERS.test(parent?.type ?? "") || isPrinted(node, outline)) return "read";
  if (parent?.type === "ConditionalExpression" && unwrap(parent.test) === node) return "read";
  const access = outline.memberOn(node);
  if (access?.call) return QUESTIONS.test(access.name) ? "read" : "passed";
  if (access) return itemUse(access.member, outline);
  const uses = outline.usesOfVariable(node);
  return uses && worstOf(uses, itemUse, outline) === "read" ? "read" : "passed";
};

export const referenceUse: Judge = (node, outline) => {
  const uses = outline.usesOfVariable(node);
  if (uses) return worstOf(uses, referenceUse, outline);
  const access = outline.memberOn(node);
  return access?.name === "value" ? itemUse(access.member, outline) : undefined;
};

export const iteratorUse: Judge = (node, outline) => {
  if (outline.isDiscarded(node)) return "idle";
  const uses = outline.usesOfVariable(node);
  if (uses) return worstOf(uses, iteratorUse, outline);
  const user = outline.callWith(node);
  if (user) return /^(equals|distanceTo)$/.test(calleeName(user)) ? "read" : undefined;
  const { name = "", call } = outline.memberOn(node) ?? {};
  if (!call) return undefined;
  if (name === "value") return itemUse(call, outline);
  if (/^(key|equals|distanceTo)$/.test(name)) return "read";
  return /^(next|prev|advance|plus|clone)$/.test(name) ? iteratorUse(call, outline) : undefined;
};
