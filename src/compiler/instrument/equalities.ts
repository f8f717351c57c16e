// JavaScript compares two objects without asking either, so only the compiled code can tell that it happened.

import type * as t from "@babel/types";
import { endOf, unwrap } from "../syntax/tree.ts";
import type { Context } from "./context.ts";

const OPERATORS = new Set(["==", "!=", "===", "!=="]);
const PRIMITIVE =
  /^(?:(?:Numeric|BigInt|String|Template|Boolean|Null)Literal|(?:Unary|Update|Binary)Expression)$/;

/** Sends an equality through the runtime, unless a side is sure to be no object. Its operands have been visited. */
export function probeEquality(node: t.BinaryExpression, { draft, emit }: Context): void {
  const { left, operator, right } = node;
  if (!OPERATORS.has(operator) || [left, right].some((side) => PRIMITIVE.test(unwrap(side).type))) return;
  const at = draft.bare.indexOf(operator, endOf(left));
  draft.replace(at, at + operator.length, `, "${operator}",`);
  draft.wrap(node, emit.open("compare"), ")");
}
