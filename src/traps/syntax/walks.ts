import type * as t from "@babel/types";
import { runtimeChildrenOf, unwrap } from "../../compiler/syntax/tree.ts";
import { calleeName, isCall, isLoop, receiverOf, variableName, type Call, type Outline } from "./outline.ts";

/** Whether a loop's body may leave the loop, or put an item where the removed one was. */
function mayMakeUp(node: t.Node): boolean {
  if (/^(Break|Return|Throw)Statement$/.test(node.type)) return true;
  if (isCall(node) && /^(insert|prepend|push_front)$/.test(calleeName(node))) return true;
  return runtimeChildrenOf(node).some(mayMakeUp);
}

/** The `i` of `for (…; i < list.size(); i++) if (…) list.removeAt(i);`, where nothing makes up for the removal. */
export function risingIndexOf(removal: Call, outline: Outline): string | undefined {
  const index = removal.arguments.length === 1 ? variableName(removal.arguments[0]) : undefined;
  const ancestors = outline.ancestorsOf(removal);
  const loop = ancestors.find(isLoop);
  if (!index || loop?.type !== "ForStatement") return undefined;
  const spelling = (node: t.Node | null | undefined): string =>
    outline.text(node ?? undefined).replace(/\s/g, "");
  const list = spelling(receiverOf(removal));
  const rises = [`${index}++`, `++${index}`, `${index}+=1`].includes(spelling(loop.update));
  const walksAll = ["size", "count", "length"].some(
    (size) => spelling(loop.test) === `${index}<${list}.${size}()`,
  );
  if (!rises || !walksAll) return undefined;
  // A test of the item itself, and no other use of the index that could take a second look at that place.
  const choice = ancestors.slice(0, ancestors.indexOf(loop)).findLast(({ type }) => type === "IfStatement");
  const uses = outline.namesIn(loop.body, index);
  const testsItem = uses.some((use) => ![removal, undefined].includes(outline.callWith(use)));
  const isLast = uses.at(-1) === unwrap(removal.arguments[0]);
  const isPlain = !uses.some((use) => outline.isAssigned(use)) && !mayMakeUp(loop.body);
  return choice && testsItem && isLast && isPlain ? index : undefined;
}

/** The `equals` calls between a call's result and a variable, each with that variable. */
export function comparisonsOf(find: Call, outline: Outline): [equals: Call, end: string][] {
  const uses: t.Node[] = outline.usesOfVariable(find) ?? [find];
  if (uses.some((use) => outline.isAssigned(use))) return [];
  return uses.flatMap((use): [Call, string][] => {
    const own = outline.memberOn(use)?.call;
    const call = own ?? outline.callWith(use);
    const end = call && variableName(own ? call.arguments[0] : receiverOf(call));
    return end && calleeName(call) === "equals" ? [[call, end]] : [];
  });
}
