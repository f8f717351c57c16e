// Follows a list of keys or values to something that is right for one order only.
import type * as t from "@babel/types";
import { unwrap } from "../../compiler/syntax/tree.ts";
import type { Suspect } from "../suspect.ts";
import { calleeName, isCall, receiverOf, type Call, type Outline } from "./outline.ts";
import { isPrinted } from "./reads.ts";

/** The list itself, all of it as one text, or the item at a fixed place. */
type Form = "list" | "text" | "item";
/** `undefined` where the list may be sorted, or goes out of sight. */
type Need = Suspect["ordered"] | "none";

const TO_TEXT = /^(join|toString|stringify|String)$/;
const SEARCHES = /^q(BinaryFind|LowerBound|UpperBound)$/;

function isLiteral(node: t.Node | undefined): boolean {
  const inner = node && unwrap(node);
  if (inner?.type === "UnaryExpression") return isLiteral(inner.argument);
  if (inner?.type === "ArrayExpression") return inner.elements.every((item) => item && isLiteral(item));
  return inner?.type === "NumericLiteral" || (inner?.type === "StringLiteral" && inner.value !== "");
}

/** The `list` of `list.join()`, `String(list)` or `JSON.stringify(list)`. */
function listIn(text: t.Node): t.Node | undefined {
  if (!isCall(text) || !TO_TEXT.test(calleeName(text))) return undefined;
  const list = /^(stringify|String)$/.test(calleeName(text)) ? text.arguments[0] : receiverOf(text);
  return list && unwrap(list);
}

class OrderTrail {
  constructor(
    private readonly source: Call,
    private readonly outline: Outline,
  ) {}

  needOf(node: t.Node, form: Form): Need {
    const uses = this.outline.usesOfVariable(node);
    if (!uses) return form === "list" ? this.#needOfList(node) : this.#needOfValue(node, form);
    const needs = uses.map((use) => (this.outline.isAssigned(use) ? undefined : this.needOf(use, form)));
    return needs.includes(undefined) ? undefined : (needs.find((need) => need !== "none") ?? "none");
  }

  #needOfList(node: t.Node): Need {
    const { outline } = this;
    if (isPrinted(node, outline) || outline.parentOf(node)?.type === "ForOfStatement") return "none";
    const access = outline.memberOn(node);
    const call = access ? access.call : outline.callWith(node);
    if (call && listIn(call) === node) return this.needOf(call, "text") ?? "none";
    if (access && !call) {
      if (outline.isAssigned(access.member)) return undefined;
      const isFixed = access.member.computed && isLiteral(access.member.property);
      return (isFixed && this.needOf(access.member, "item")) || "none";
    }
    if (!call) return undefined;
    const name = calleeName(call);
    if (access && name === "at" && isLiteral(call.arguments[0])) return this.needOf(call, "item") ?? "none";
    if (access) return /^(size|includes|contains|constEnd)$/.test(name) ? "none" : undefined;
    if (unwrap(call.arguments[0]) !== node) return undefined;
    if (SEARCHES.test(name)) return "searched";
    const isSequence = /\b(QList|QVector|Array)$/.test(outline.text(receiverOf(call)));
    return name === "from" && isSequence ? this.needOf(call, "list") : undefined;
  }

  #needOfValue(node: t.Node, form: Form): Need {
    const test = this.outline.parentOf(node);
    if (test?.type !== "BinaryExpression" || !/^[=!]==?$/.test(test.operator)) return "none";
    const other = unwrap(unwrap(test.left) === node ? test.right : test.left);
    return isLiteral(other) || (form === "text" && this.#isOtherList(listIn(other))) ? "compared" : "none";
  }

  /** A list that is written out, or that of another container. */
  #isOtherList(list: t.Node | undefined): boolean {
    if (list?.type === "ArrayExpression") return list.elements.length > 1 && isLiteral(list);
    if (!isCall(list) || calleeName(list) !== calleeName(this.source)) return false;
    return this.outline.text(receiverOf(list)) !== this.outline.text(receiverOf(this.source));
  }
}

/** What is done with the result of `keys()`, `values()` or a `begin()` that needs a certain order. */
export function orderNeededBy(call: Call, outline: Outline): Suspect["ordered"] {
  if (call.arguments.length > 0) return undefined;
  const trail = new OrderTrail(call, outline);
  const { name = "", call: read } = outline.memberOn(call) ?? {};
  const need = /begin$/i.test(calleeName(call))
    ? read && /^(key|value)$/.test(name) && trail.needOf(read, "item")
    : trail.needOf(call, "list");
  return need && need !== "none" ? need : undefined;
}
