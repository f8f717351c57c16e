// What to write instead of an import that does not exist, or of a name that was never imported.
import type { Import } from "../compiler/program.ts";
import { MODULES } from "./editions.ts";
import type { Ending } from "./messages.ts";

const EDITIONS = [...MODULES.keys()].filter((module) => module.includes("/"));

function quoted(modules: readonly string[]): string {
  return listed(
    modules.map((module) => `"${module}"`),
    "disjunction",
  );
}

function modulesWith(name: string): string[] {
  return [...MODULES].filter(([, exports]) => Object.hasOwn(exports, name)).map(([module]) => module);
}

function listed(words: readonly string[], type: "conjunction" | "disjunction"): string {
  return new Intl.ListFormat("en-GB", { type }).format(words);
}

/** Levenshtein's distance, whatever the case. */
function distance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (const [i, letter] of [...a.toLowerCase()].entries()) {
    const next = [i + 1];
    for (const [j, other] of [...b.toLowerCase()].entries()) {
      next.push(Math.min(row[j] + Number(letter !== other), row[j + 1] + 1, next[j] + 1));
    }
    row = next;
  }
  return row[b.length];
}

function nameHint({ module, name }: Import): string {
  if (name === "default") return `Put the names in braces: import { QHash } from "${module}".`;
  const elsewhere = modulesWith(name);
  if (elsewhere.length > 0) return `Import it from ${quoted(elsewhere)}.`;
  const exports = MODULES.get(module) ?? {};
  const names = Object.keys(exports);
  // The module's own names come first, and so win a tie.
  const [nearest] = [...names, ...[...MODULES.values()].flatMap(Object.keys)].toSorted(
    (a, b) => distance(name, a) - distance(name, b),
  );
  if (distance(name, nearest) <= (name.length > 4 ? 2 : 1))
    return `Did you mean ${nearest}${names.includes(nearest) ? "" : `, from ${quoted(modulesWith(nearest))}`}?`;
  const containers = names.filter((candidate) => Object.hasOwn(Object(exports[candidate]), "from"));
  return containers.length > 0
    ? `Its containers are ${listed(containers, "conjunction")}.`
    : `The containers are in ${quoted(EDITIONS)}.`;
}

export function checkImports(imports: readonly Import[]): Ending | undefined {
  for (const [index, wanted] of imports.entries()) {
    const exports = MODULES.get(wanted.module);
    if (!exports) {
      const message = `There is no module "${wanted.module}". A snippet can import from ${quoted([...MODULES.keys()])}.`;
      return { type: "badImport", index, ofModule: true, message };
    }
    if (wanted.name !== "*" && !Object.hasOwn(exports, wanted.name)) {
      const missing = wanted.name === "default" ? "default export" : wanted.name;
      return {
        type: "badImport",
        index,
        ofModule: false,
        message: `"${wanted.module}" has no ${missing}. ${nameHint(wanted)}`,
      };
    }
  }
  return undefined;
}

/** A hint for a name that is not defined, if an import would define it. */
export function importHint(name: string, imports: readonly Import[]): string | undefined {
  const modules = modulesWith(name);
  const module =
    modules.find((candidate) => imports.some((other) => other.module === candidate)) ?? modules[0];
  return module && `Import it: import { ${name} } from "${module}";`;
}
