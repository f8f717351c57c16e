// Questions about Babel's syntax tree.

import type * as t from "@babel/types";

/** A stretch of the snippet in the form that nodes have. The parser always sets both ends. */
export interface Range {
  readonly start?: number | null;
  readonly end?: number | null;
}

export const startOf = (range: Range): number => range.start ?? 0;
export const endOf = (range: Range): number => range.end ?? 0;

function isNode(value: unknown): value is t.Node {
  return typeof value === "object" && value !== null && "type" in value;
}

export function childrenOf(node: t.Node): t.Node[] {
  const fields: unknown[] = Object.values(node);
  return fields.flat().filter(isNode);
}

/** The children that still exist once types are erased. */
export function runtimeChildrenOf(node: t.Node): t.Node[] {
  if (isTypeCast(node)) return [node.expression];
  return childrenOf(node).filter((child) => !isTypeOnly(child));
}

export function isTypeCast(
  node: t.Node,
): node is t.TSAsExpression | t.TSSatisfiesExpression | t.TSTypeAssertion | t.TSNonNullExpression {
  return (
    node.type === "TSAsExpression" ||
    node.type === "TSSatisfiesExpression" ||
    node.type === "TSTypeAssertion" ||
    node.type === "TSNonNullExpression"
  );
}

/** Whether the whole node vanishes with the types. */
export function isTypeOnly(node: t.Node): boolean {
  if ("declare" in node && node.declare) return true;
  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSTypeParameterDeclaration":
    case "TSTypeParameterInstantiation":
    case "TSExpressionWithTypeArguments":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "TSDeclareMethod":
    case "TSIndexSignature":
    case "TSNamespaceExportDeclaration":
      return true;
    case "ClassProperty":
    case "ClassAccessorProperty":
      return node.abstract === true;
    case "TSModuleDeclaration":
      return !node.body || isTypeOnly(node.body);
    case "TSModuleBlock":
      return node.body.every((inner) => inner.type === "EmptyStatement" || isTypeOnly(inner));
    case "ImportDeclaration":
    case "TSImportEqualsDeclaration":
      return node.importKind === "type";
    case "ExportAllDeclaration":
      return node.exportKind === "type";
    case "ExportNamedDeclaration":
      return node.declaration ? isTypeOnly(node.declaration) : exportsOnlyTypes(node);
    case "ExportDefaultDeclaration":
      return isTypeOnly(node.declaration);
    default:
      return false;
  }
}

function exportsOnlyTypes({ exportKind, specifiers }: t.ExportNamedDeclaration): boolean {
  return exportKind === "type" || specifiers.every((one) => "exportKind" in one && one.exportKind === "type");
}

/** The expression inside any parentheses and type casts. */
export function unwrap(node: t.Node): t.Node {
  return node.type === "ParenthesizedExpression" || isTypeCast(node) ? unwrap(node.expression) : node;
}

/** The declaration behind an `export`, or else the statement itself. */
export function withoutExport(node: t.Node): t.Node {
  const exported = node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
  return (exported && node.declaration) || node;
}

/** In first place, it only gives `this` a type. */
export function isThisParameter(node: t.Node): boolean {
  return node.type === "Identifier" && node.name === "this";
}

export function isPattern(node: t.Node): boolean {
  return node.type === "ArrayPattern" || node.type === "ObjectPattern";
}

export function isUsing(
  node: t.Node | null | undefined,
): node is t.VariableDeclaration & { kind: UsingKind } {
  return node?.type === "VariableDeclaration" && (node.kind === "using" || node.kind === "await using");
}

type UsingKind = "using" | "await using";

/** The names that a parameter, a declarator or the left of an assignment binds. */
export function targetsOf(pattern: t.Node | null | undefined): t.Identifier[] {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case "Identifier":
      return [node];
    case "ArrayPattern":
      return node.elements.flatMap(targetsOf);
    case "ObjectPattern":
      return node.properties.flatMap(targetsOf);
    case "ObjectProperty":
      return targetsOf(node.value);
    case "AssignmentPattern":
      return targetsOf(node.left);
    case "RestElement":
      return targetsOf(node.argument);
    case "TSParameterProperty":
      return targetsOf(node.parameter);
    case "VariableDeclaration":
      return node.declarations.flatMap((declarator) => targetsOf(declarator.id));
    default:
      return [];
  }
}

/** The name that a key spells out, unless it has to be computed. */
export function nameOfKey(key: t.Node, computed = false): string | undefined {
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  if (key.type === "PrivateName") return `#${key.id.name}`;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}
