// The top level: imports become constants, and exports become plain statements.

import type * as t from "@babel/types";
import type { Draft } from "../draft.ts";
import type { Import, Program } from "../program.ts";
import type { Lines } from "../syntax/lines.ts";
import { alreadyDeclared, Refusal } from "../syntax/refusal.ts";
import { endOf, isTypeOnly, nameOfKey, startOf, withoutExport } from "../syntax/tree.ts";
import { heldBy, type Context } from "./context.ts";
import { Emitter } from "./emitter.ts";
import { Environment, type ScopeTables } from "./environment.ts";
import { visitClass } from "./classes.ts";
import { visitExpression } from "./expressions.ts";
import { visitFunction } from "./functions.ts";
import { declareBody, disposalGuard } from "./scopes.ts";
import { SiteTable } from "./sites.ts";
import { terminate, visitStatement } from "./statements.ts";

const MODULE_SCOPE = 0;

/** Adds the probes to a draft whose types are erased, and finishes it. */
export function instrumentModule(module: t.Program, draft: Draft, lines: Lines): Omit<Program, "suspects"> {
  const tables: ScopeTables = { scopes: [], variables: [] };
  const sites = new SiteTable();
  const emit = new Emitter(draft.bare);
  const environment = Environment.module(tables);
  const context: Context = {
    draft,
    emit,
    sites,
    environment,
    givenNames: new Map(),
    holder: sites.onDemand(module),
  };

  const statements = module.body.filter((node) => !isTypeOnly(node));
  const declarations = statements.filter((node) => node.type === "ImportDeclaration");
  declareBody(statements, environment);
  for (const { local } of declarations.flatMap(valueSpecifiers)) {
    // Babel lets this clash pass, since the import might be a type.
    if (environment.resolve(local.name)) throw new Refusal(alreadyDeclared(local.name), startOf(local));
    environment.declareName(local.name);
  }

  if (module.interpreter) draft.erase(startOf(module.interpreter), endOf(module.interpreter));
  for (const node of statements) visitTopLevel(node, context);

  const links = declarations.flatMap((declaration) => linksOf(declaration, context, lines));
  const [collect, dispose] = disposalGuard(statements, context);
  const { code, map } = draft.finish(
    `const ${emit.runtime} = arguments[0]; ${links.map((link) => link.code).join("")}` +
      `const ${emit.frame(MODULE_SCOPE)} =${emit.call("enter", MODULE_SCOPE)}; ${collect}`,
    dispose,
  );
  return {
    code,
    maps: [map],
    sites: sites.finish(lines),
    ...tables,
    imports: links.map((link) => link.entry),
  };
}

function visitTopLevel(node: t.Statement, context: Context): void {
  const inner = withoutExport(node);
  if (inner.type === "ImportDeclaration" || inner.type === "ExportNamedDeclaration") {
    return context.draft.erase(startOf(node), endOf(node));
  }
  context.draft.erase(startOf(node), startOf(inner));
  const isNamed = inner.type.endsWith("Declaration") && "id" in inner && inner.id;
  if (node.type === "ExportDefaultDeclaration" && !isNamed) visitDefaultValue(node, context);
  else visitStatement(inner, context);
}

/** Nobody imports a snippet, so `export default value` only has to evaluate the value. */
function visitDefaultValue(node: t.ExportDefaultDeclaration, outer: Context): void {
  const { draft, emit, sites } = outer;
  const value = node.declaration;
  if (value.type === "Identifier") return draft.erase(startOf(value), endOf(node));
  if (value.type === "FunctionDeclaration") {
    visitFunction(value, outer);
    return draft.wrap(value, "(", ");");
  }
  const site = sites.statement(node);
  if (value.type === "ClassDeclaration") visitClass(value, heldBy(site, outer));
  else visitExpression(value, heldBy(site, outer));
  draft.wrap(value, `${emit.call("statement", site)}; (`, ")");
  terminate(node, outer);
}

function valueSpecifiers({ specifiers }: t.ImportDeclaration): t.ImportDeclaration["specifiers"] {
  return specifiers.filter((specifier) => !("importKind" in specifier && specifier.importKind === "type"));
}

/** As in TypeScript, a name that is never used as a value is not imported. A bare `import "m"` counts as `*`. */
function linksOf(
  node: t.ImportDeclaration,
  context: Context,
  lines: Lines,
): { code: string; entry: Import }[] {
  const { source } = node;
  const required = context.emit.call("require", JSON.stringify(source.value));
  const entryFor = (name: string, place: t.Node): Import => ({
    module: source.value,
    name,
    span: lines.span(startOf(place), endOf(place)),
    moduleSpan: lines.span(startOf(source), endOf(source)),
  });

  const isBare = context.draft.nextToken(startOf(node) + "import".length) === startOf(source);
  if (isBare) return [{ code: `${required};`, entry: entryFor("*", source) }];

  const used = valueSpecifiers(node).filter(({ local }) => context.environment.resolve(local.name)?.used);
  return used.map((specifier) => {
    const declaration = `const ${specifier.local.name} =${required}`;
    if (specifier.type === "ImportNamespaceSpecifier") {
      return { code: `${declaration};`, entry: entryFor("*", specifier) };
    }
    const imported = specifier.type === "ImportSpecifier" ? specifier.imported : undefined;
    const name = (imported && nameOfKey(imported)) ?? "default";
    return { code: `${declaration}[${JSON.stringify(name)}];`, entry: entryFor(name, imported ?? specifier) };
  });
}
