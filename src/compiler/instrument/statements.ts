import type * as t from "@babel/types";
import { endOf, isTypeOnly, startOf, type Range } from "../syntax/tree.ts";
import { visitClass } from "./classes.ts";
import { assignedBy, heldBy, type Context } from "./context.ts";
import { visitDeclaration } from "./declarations.ts";
import { asStatements } from "./emitter.ts";
import { lowerEnum } from "./enums.ts";
import { visitExpression, visitTarget } from "./expressions.ts";
import { visitFunction } from "./functions.ts";
import { visitFor, visitForEach, visitWhile } from "./loops.ts";
import { closingBraceOf, declareLexical, declareTargets, enclose, scopeGuard } from "./scopes.ts";

/** `labelled` is the statement with its labels. Probes go outside them, or `continue label` would lose its loop. */
export function visitStatement(node: t.Node, context: Context, labelled: t.Node = node): void {
  if (isTypeOnly(node)) return;
  switch (node.type) {
    case "EmptyStatement":
      return;
    case "LabeledStatement":
      return visitStatement(node.body, context, labelled);
    case "BlockStatement":
      return visitBlock(node, context);
    case "TryStatement":
      return visitTry(node, context);
    case "FunctionDeclaration":
      return visitFunction(node, context);
    default: {
      const site = context.sites.statement(headOf(node, context));
      visitStep(node, heldBy(site, context), labelled);
      context.draft.wrap(labelled, `${context.emit.call("statement", site)}; `);
    }
  }
}

/** The body of an `if` or a loop, which needs braces once it has a probe. */
export function visitBody(node: t.Statement, context: Context): void {
  visitStatement(node, context);
  if (node.type !== "BlockStatement") context.draft.wrap(node, "{", "}");
}

/** Visits the statements between a pair of braces, whose names are declared already. */
export function visitStatements(statements: readonly t.Node[], braces: t.Node, context: Context): void {
  const inner = { ...context, closingBrace: closingBraceOf(braces) };
  for (const statement of statements) visitStatement(statement, inner);
}

/** What the editor highlights for a statement. */
export function headOf(node: t.Node, { draft }: Context): Range {
  const upTo = (offset: number): Range => ({ start: node.start, end: draft.previousTokenEnd(offset) });
  switch (node.type) {
    case "IfStatement":
      return upTo(startOf(node.consequent));
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "ClassDeclaration":
      return upTo(startOf(node.body));
    case "DoWhileStatement":
      return { start: draft.nextToken(endOf(node.body)), end: draft.nextToken(endOf(node.test)) + 1 };
    case "SwitchStatement":
      return upTo(draft.bare.indexOf("{", endOf(node.discriminant)));
    case "TSEnumDeclaration":
      return { start: node.start, end: node.id.end };
    default:
      return node;
  }
}

/** Spells out an implied semicolon, since added or erased code could join the next line to this one. */
export function terminate(node: t.Node, { draft }: Context): void {
  if (draft.bare[endOf(node) - 1] !== ";") draft.wrap(node, "", ";");
}

function visitStep(node: t.Node, context: Context, labelled: t.Node): void {
  switch (node.type) {
    case "IfStatement":
      visitExpression(node.test, context);
      visitBody(node.consequent, context);
      if (node.alternate) visitBody(node.alternate, context);
      return;
    case "SwitchStatement":
      return visitSwitch(node, context, labelled);
    case "ForStatement":
      return visitFor(node, context, labelled);
    case "ForInStatement":
    case "ForOfStatement":
      return visitForEach(node, context, labelled);
    case "WhileStatement":
      return visitWhile(node, context);
    case "ClassDeclaration":
      return visitClass(node, context);
    case "TSEnumDeclaration":
      return lowerEnum(node, context);
    case "DoWhileStatement":
      visitWhile(node, context);
      break;
    case "VariableDeclaration":
      visitDeclaration(node, context);
      break;
    case "ExpressionStatement":
      visitExpression(node.expression, context);
      break;
    case "ReturnStatement":
      if (node.argument) visitExpression(node.argument, context);
      break;
    case "ThrowStatement":
      visitExpression(node.argument, context);
      context.draft.wrap(node.argument, `${context.emit.open("throwing")}${context.holder()}, (`, "))");
      break;
  }
  terminate(node, context);
}

function visitBlock(node: t.BlockStatement, outer: Context): void {
  const context = { ...outer, environment: outer.environment.block() };
  declareLexical(node.body, context.environment);
  visitStatements(node.body, node, context);
  enclose(node, scopeGuard(node.body, context), "", context);
}

function visitTry({ block, handler, finalizer }: t.TryStatement, context: Context): void {
  visitBlock(block, context);
  if (handler) visitCatch(handler, context);
  if (finalizer) visitBlock(finalizer, context);
}

function visitCatch({ param, body }: t.CatchClause, outer: Context): void {
  const environment = outer.environment.block();
  const context = { ...outer, environment };
  declareTargets(param, environment);
  if (param) {
    const holder = outer.sites.onDemand(param);
    visitTarget(param, { ...outer, environment: environment.beforeEntry(), holder }, []);
  }
  declareLexical(body.body, environment);
  visitStatements(body.body, body, context);
  const writes = context.emit.writes(assignedBy(param, context));
  enclose(body, scopeGuard(body.body, context), asStatements(writes), context);
}

function visitSwitch(node: t.SwitchStatement, outer: Context, labelled: t.Node): void {
  visitExpression(node.discriminant, outer);
  const context = { ...outer, environment: outer.environment.block() };
  const statements = node.cases.flatMap(({ consequent }) => consequent);
  declareLexical(statements, context.environment);
  for (const { test, consequent } of node.cases) {
    if (test) visitExpression(test, context);
    visitStatements(consequent, node, context);
  }
  enclose(labelled, scopeGuard(statements, context), "", context);
}
