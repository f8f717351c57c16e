import type * as t from "@babel/types";
import { countWhile } from "../../compiler/syntax/lines.ts";
import {
  endOf,
  isTypeCast,
  nameOfKey,
  runtimeChildrenOf,
  startOf,
  unwrap,
} from "../../compiler/syntax/tree.ts";

export type Call = t.CallExpression | t.OptionalCallExpression;
type Member = t.MemberExpression | t.OptionalMemberExpression;

const SCOPES = /^(Program|BlockStatement|StaticBlock|SwitchStatement|ForStatement)$/;

export function isCall(node: t.Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

function isMember(node: t.Node | undefined): node is Member {
  return node?.type === "MemberExpression" || node?.type === "OptionalMemberExpression";
}

export function isFunction({ type }: t.Node): boolean {
  return /Function(Expression|Declaration)$|Method$/.test(type);
}

export function isLoop({ type }: t.Node): boolean {
  return /^(For|While|DoWhile)/.test(type);
}

export function variableName(node: t.Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  return inner?.type === "Identifier" ? inner.name : undefined;
}

/** The name of the member or function that is called. */
export function calleeName(call: Call): string {
  const callee = unwrap(call.callee);
  return (isMember(callee) ? nameOfKey(callee.property, callee.computed) : variableName(callee)) ?? "";
}

export function receiverOf(call: Call): t.Node | undefined {
  const callee = unwrap(call.callee);
  return isMember(callee) ? callee.object : undefined;
}

/** A syntax tree that can be walked upward, and from a variable to its uses. Parentheses and casts do not count. */
export class Outline {
  readonly calls: Call[] = [];
  readonly #parents = new Map<t.Node, t.Node>();
  readonly #names = new Map<string, t.Identifier[]>();

  constructor(
    root: t.Node,
    private readonly source: string,
  ) {
    const waiting = [root];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (isCall(node)) this.calls.push(node);
      if (node.type === "Identifier") this.#addName(node);
      for (const child of runtimeChildrenOf(node)) {
        this.#parents.set(child, node);
        waiting.push(child);
      }
    }
    for (const names of this.#names.values()) names.sort((a, b) => startOf(a) - startOf(b));
  }

  text(node: t.Node | undefined): string {
    return node ? this.source.slice(startOf(node), endOf(node)) : "";
  }

  parentOf(node: t.Node): t.Node | undefined {
    const parent = this.#parents.get(node);
    return parent && (parent.type === "ParenthesizedExpression" || isTypeCast(parent))
      ? this.parentOf(parent)
      : parent;
  }

  /** Innermost first. */
  ancestorsOf(node: t.Node): t.Node[] {
    const ancestors: t.Node[] = [];
    for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at);
    return ancestors;
  }

  /** The `node.name` or `node[…]` that the node stands in, and the call of that, if it is called. */
  memberOn(node: t.Node): { name: string; member: Member; call?: Call } | undefined {
    const member = this.parentOf(node);
    if (!isMember(member) || unwrap(member.object) !== node) return undefined;
    const outer = this.parentOf(member);
    const call = isCall(outer) && unwrap(outer.callee) === member ? outer : undefined;
    return { name: nameOfKey(member.property, member.computed) ?? "", member, call };
  }

  /** The call that has the node for an argument. */
  callWith(node: t.Node): Call | undefined {
    const call = this.parentOf(node);
    return isCall(call) && unwrap(call.callee) !== node ? call : undefined;
  }

  isDiscarded(node: t.Node): boolean {
    const parent = this.parentOf(node);
    if (parent?.type === "ForStatement") return !parent.test || unwrap(parent.test) !== node;
    return parent?.type === "ExpressionStatement";
  }

  /** Every use of the variable that the node initialises, in order. None where a namesake makes that unsure. */
  usesOfVariable(node: t.Node): t.Identifier[] | undefined {
    const declarator = this.parentOf(node);
    if (declarator?.type !== "VariableDeclarator" || declarator.id.type !== "Identifier") return undefined;
    const [declaration, ...outer] = this.ancestorsOf(declarator);
    const scope = outer.find(({ type }) => SCOPES.test(type));
    if (!scope || declaration.type !== "VariableDeclaration" || declaration.kind === "var") return undefined;
    const uses = this.namesIn(scope, declarator.id.name).filter((use) => use !== declarator.id);
    return uses.some((use) => this.#declares(use)) ? undefined : uses;
  }

  namesIn(node: t.Node, name: string): t.Identifier[] {
    const all = this.#names.get(name) ?? [];
    const before = (offset: number): number => countWhile(all, (use) => startOf(use) < offset);
    return all.slice(before(startOf(node)), before(endOf(node)));
  }

  /** Whether the node is, or may be, the target of an assignment. */
  isAssigned(node: t.Node): boolean {
    const parent = this.parentOf(node);
    if (!parent) return false;
    if (/^(Assignment|ForIn|ForOf)/.test(parent.type))
      return "left" in parent && unwrap(parent.left) === node;
    if (parent.type === "ObjectProperty") return this.parentOf(parent)?.type === "ObjectPattern";
    if (parent.type === "UnaryExpression") return parent.operator === "delete";
    return /^(UpdateExpression|ArrayPattern|RestElement)$/.test(parent.type);
  }

  #declares(name: t.Identifier): boolean {
    const parent = this.parentOf(name);
    if (parent?.type === "VariableDeclarator") return parent.id === name;
    return parent !== undefined && "params" in parent && parent.params.some((each) => each === name);
  }

  #addName(name: t.Identifier): void {
    const parent = this.#parents.get(name);
    if (isMember(parent) && parent.property === name && !parent.computed) return;
    const known = this.#names.get(name.name);
    if (known) known.push(name);
    else this.#names.set(name.name, [name]);
  }
}
