import type * as t from "@babel/types";
import { endOf } from "../syntax/tree.ts";
import { assignedBy, heldBy, type Context } from "./context.ts";
import { initialised, lowerUsingKeyword, visitDeclaration } from "./declarations.ts";
import { asMoreOperands, asStatements } from "./emitter.ts";
import type { Binding } from "./environment.ts";
import { visitExpression, visitTarget } from "./expressions.ts";
import { closingBraceOf, declareLexical, enclose, frameGuard, scopeGuard, type Guard } from "./scopes.ts";
import { headOf, visitBody } from "./statements.ts";

const NO_GUARD: Guard = ["", ""];

export function visitWhile(node: t.WhileStatement | t.DoWhileStatement, context: Context): void {
  const turn = context.sites.turn(headOf(node, context));
  visitExpression(node.test, heldBy(turn, context));
  visitTurn(node.body, turn, context);
}

/** `for (;;)`. One frame serves the whole loop, so that its variables stay visible between turns. */
export function visitFor(node: t.ForStatement, outer: Context, labelled: t.Node): void {
  const { init, test, update, body } = node;
  const context: Context = { ...outer, environment: outer.environment.block(), closingBrace: undefined };
  const turn = context.sites.turn(headOf(node, context));
  const declarations = init?.type === "VariableDeclaration" ? [init] : [];
  declareLexical(declarations, context.environment);

  if (init?.type === "VariableDeclaration") visitDeclaration(init, context);
  else if (init) visitExpression(init, context);
  if (test) visitExpression(test, heldBy(turn, context));
  if (update) visitExpression(update, heldBy(turn, context));
  visitTurn(body, turn, context);

  enclose(labelled, framePerTurn(node, context) ?? scopeGuard(declarations, context), "", context);
}

/**
 * Each turn has its own copy of a `let` variable. That shows only if a closure assigns to it, and then each turn
 * gets its own frame as well, held in a variable of the loop's that is copied in the same way.
 */
function framePerTurn(node: t.ForStatement, context: Context): Guard | undefined {
  const { draft, emit, environment } = context;
  const { init, update } = node;
  if (init?.type !== "VariableDeclaration" || init.kind !== "let") return undefined;
  const bindings = assignedBy(init, context);
  const { scope } = environment;
  if (scope === undefined || !bindings.some((binding) => binding.assignedByClosure)) return undefined;

  const frame = emit.frame(scope);
  const latest = emit.local(`latest${scope}`);
  const renewal =
    `${emit.call("leave", latest)}, ${frame} = ${latest} =${emit.call("enter", scope)}` +
    asMoreOperands(emit.writes(bindings));
  draft.wrap(init.declarations[0], ` ${frame} = ${latest}, `);
  if (update) draft.wrap(update, `${renewal}, `);
  else draft.wrap({ start: endOf(headOf(node, context)) - 1 }, renewal);
  return frameGuard(latest, scope, context);
}

/** `for…of` and `for…in`. Each turn has a frame of its own. */
export function visitForEach(
  node: t.ForInStatement | t.ForOfStatement,
  outer: Context,
  labelled: t.Node,
): void {
  const { left, right, body } = node;
  const { emit, draft } = outer;
  const environment = outer.environment.block();
  const closingBrace = body.type === "BlockStatement" ? closingBraceOf(body) : undefined;
  const context: Context = { ...outer, environment, closingBrace };
  const turn = context.sites.turn(headOf(node, context));
  declareLexical([left], environment);

  const late: Binding[] = [];
  const declares = left.type === "VariableDeclaration";
  const target = declares ? left.declarations[0].id : left;
  visitTarget(target, heldBy(turn, { ...outer, environment: environment.beforeEntry() }), late);
  visitExpression(right, outer, late);
  if (declares) lowerUsingKeyword(left, context);

  const lateWrites = emit.writes(late, "writeLate");
  const writes = declares
    ? initialised(left, left.declarations[0], context)
    : emit.writes(assignedBy(left, context));
  visitTurn(body, turn, context, [...lateWrites, ...writes], scopeGuard([left], context));
  // A loop without turns has to report them too.
  if (lateWrites.length > 0) draft.wrap(labelled, "", asStatements(lateWrites));
}

function visitTurn(
  body: t.Statement,
  turn: number,
  context: Context,
  writes: readonly string[] = [],
  guard: Guard = NO_GUARD,
): void {
  visitBody(body, context);
  enclose(body, guard, asStatements([...writes, context.emit.call("statement", turn)]), context);
}
