import type * as t from "@babel/types";
import { endOf, nameOfKey, startOf } from "../syntax/tree.ts";
import type { Context } from "./context.ts";
import { visitExpression } from "./expressions.ts";

/** Turns an enum into an object, and a block that fills it in. A second declaration adds to the first. */
export function lowerEnum(node: t.TSEnumDeclaration, outer: Context): void {
  const { draft, emit } = outer;
  const binding = outer.environment.resolve(node.id.name) ?? outer.environment.declareName(node.id.name);
  const creation = binding.members ? "" : `let ${node.id.name} = {};`;
  const names = node.members.map(({ id }) => nameOfKey(id) ?? "");
  binding.members = [...(binding.members ?? []), ...names];

  const context = { ...outer, environment: outer.environment.block() };
  const members = [...new Set(binding.members)].map((name) => context.environment.declareName(name));
  for (const { initializer } of node.members) if (initializer) visitExpression(initializer, context);

  // An initialiser may call other members by their bare names, so those become variables.
  const object = emit.local("enum");
  const valueOf = (name: string): string => `${object}[${JSON.stringify(name)}]`;
  const named = members.filter(({ used }) => used).map(({ name }) => name);
  const aliases = named.map((name) => `let ${name} = ${valueOf(name)};`).join("");

  let code = `${creation} { const ${object} = ${node.id.name}; { ${aliases}`;
  let from = startOf(node);
  node.members.forEach(({ initializer }, index) => {
    const name = names[index];
    if (named.includes(name)) code += `${name} =`;
    code += `${emit.open("enumMember")}${object}, ${JSON.stringify(name)}, `;
    if (initializer) {
      draft.replace(from, startOf(initializer), code);
      from = endOf(initializer);
      code = ");";
    } else {
      code += index === 0 ? "0);" : `${valueOf(names[index - 1])} + 1);`;
    }
  });
  draft.replace(from, endOf(node), `${code} } }`);
}
