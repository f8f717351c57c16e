import type * as t from "@babel/types";
import { isThisParameter, startOf, targetsOf } from "../syntax/tree.ts";
import { assignedBy, heldBy, type Context } from "./context.ts";
import { asStatements } from "./emitter.ts";
import { visitExpression, visitTarget } from "./expressions.ts";
import { declareBody, declareTargets, enclose, scopeGuard } from "./scopes.ts";
import { visitStatements } from "./statements.ts";

/** `isDerivedConstructor` says that `this` exists only after `super(…)`. */
export function visitFunction(node: t.Function, outer: Context, isDerivedConstructor = false): void {
  const { emit, sites } = outer;
  const ownName = "id" in node ? node.id?.name : undefined;
  const around = outer.environment.block();
  if (node.type === "FunctionExpression" && ownName) around.declareName(ownName);
  const environment = around.function(ownName ?? outer.givenNames.get(node) ?? "anonymous", startOf(node));

  const isArrow = node.type === "ArrowFunctionExpression";
  const isMethod = node.type.endsWith("Method");
  const self = isMethod ? [environment.declareVariable("this")] : [];
  if (!isArrow && !isMethod) environment.declareName("this");
  const setUpThis = [
    ...parameterProperties(node).map((name) => ` this.${name} = ${name}`),
    ...emit.writes(self),
  ];
  const inherited = isArrow ? outer.afterSuper : undefined;
  const context: Context = {
    ...outer,
    environment,
    afterSuper: isDerivedConstructor ? setUpThis : inherited,
  };

  const patterns = node.params.filter((parameter, index) => index > 0 || !isThisParameter(parameter));
  for (const parameter of patterns) declareTargets(parameter, environment);
  const beforeEntry: Context = { ...outer, environment: environment.beforeEntry(), afterSuper: inherited };
  for (const parameter of patterns) {
    visitTarget(parameter, { ...beforeEntry, holder: sites.onDemand(parameter) }, []);
  }
  const parameters = patterns.flatMap((parameter) => assignedBy(parameter, context));
  const onEntry = [...(isDerivedConstructor ? [] : setUpThis), ...emit.writes(parameters)];

  const { body } = node;
  if (body.type === "BlockStatement") {
    declareBody(body.body, environment);
    visitStatements(body.body, body, context);
    enclose(body, scopeGuard(body.body, context), asStatements(onEntry), context);
  } else {
    const site = sites.statement(body);
    visitExpression(body, heldBy(site, context));
    context.draft.wrap(body, "return (", ");");
    enclose(body, scopeGuard([], context), asStatements([...onEntry, emit.call("statement", site)]), context);
  }
}

/** The fields that a constructor declares in its parameter list. */
export function parameterProperties(node: t.Function): string[] {
  const parameters: readonly t.Node[] = node.params;
  const properties = parameters.filter(({ type }) => type === "TSParameterProperty");
  return properties.flatMap(targetsOf).map(({ name }) => name);
}
