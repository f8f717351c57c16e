// The containers that the command bar can make.
import type { Addition, Appended } from "./addition.ts";

export const KEY_KINDS = { numbers: "int", words: "QString" } as const;

export type KeyKind = keyof typeof KEY_KINDS;

export interface Recipe {
  readonly group: string;
  readonly text: string;
  /** What its variable is called. */
  readonly stem: string;
  expression(keys: KeyKind, addition: Addition): string;
}

function typed(group: string, edition: string, classes: Record<string, string>): Recipe[] {
  const module = `bucketscope/${edition}`;
  return Object.entries(classes).map(([name, stem]) => ({
    group,
    text: `${name} (${group})`,
    stem,
    expression(keys, addition) {
      const made = addition.from(module, name);
      const types = /Hash|Map/.test(name) ? [KEY_KINDS[keys], "int"] : [KEY_KINDS[keys]];
      const parts = types.map((type) => addition.common(type, module));
      if (name === "TMultiHash")
        parts.push(addition.from(module, keys === "words" ? "hashString" : "hashInteger"));
      return `new ${made}(${parts.join(", ")})`;
    },
  }));
}

function textbook(text: string, collisions: string): Recipe {
  return {
    group: "Textbook",
    text,
    stem: "table",
    expression(keys, addition) {
      const hash = keys === "words" ? "key.charCodeAt(0) || 0" : "key";
      const step = keys === "words" ? "key.length" : "Math.abs(key)";
      return [
        `new ${addition.from("bucketscope/textbook", "HashTable")}${keys === "words" ? "<string>" : ""}({`,
        "  size: 11,",
        `  hash: (key) => ${hash},`,
        `  collisions: "${collisions}",`,
        ...(collisions === "double" ? [`  step: (key) => 1 + (${step} % 10),`] : []),
        // Quadratic probing is sure to find a slot only in a table that is at most half full.
        `  maxLoad: ${collisions === "quadratic" ? 0.5 : 0.75},`,
        "})",
      ].join("\n");
    },
  };
}

export const RECIPES: readonly Recipe[] = [
  ...typed("Qt 6", "qt6", {
    QHash: "hash",
    QSet: "set",
    QMultiHash: "multi",
    QMap: "map",
    QMultiMap: "multi",
    QList: "list",
    QStack: "stack",
    QQueue: "queue",
  }),
  ...typed("Qt 5", "qt5", {
    QHash: "hash",
    QSet: "set",
    QMultiHash: "multi",
    QVector: "vector",
    QLinkedList: "list",
  }),
  textbook("Chaining", "chaining"),
  textbook("Linear probing", "linear"),
  textbook("Quadratic probing", "quadratic"),
  textbook("Double hashing", "double"),
  ...typed("Qt 3", "qt3", { QValueList: "list", QValueVector: "vector" }),
  ...typed("Pascal", "pascal", { TMultiHash: "multi", TArrayList: "list" }),
];

export function writeRecipe(recipe: Recipe, keys: KeyKind, addition: Addition): Appended & { name: string } {
  const name = addition.freshName(recipe.stem);
  return { name, ...addition.finish(`const ${name} = ${recipe.expression(keys, addition)};`) };
}
