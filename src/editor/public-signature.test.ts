import { expect, it } from "vitest";
import { publicSignature } from "./public-signature.ts";

it.each([
  [
    "(method) UniqueDictionary<K, V, never, ChainedTable<K, V>>.entry(key: K): Reference<V>",
    "(method) entry(key: K): Reference<V>",
  ],
  ['(method) Container<() => void, ">">.size(): number', "(method) size(): number"],
  ["(property) Employee.name: string", "(property) name: string"],
  ["(property) name: Map<string, number>", "(property) name: Map<string, number>"],
  ["(alias) const QHash: DictionaryClass<QHashKind>\nimport QHash", "(alias) class QHash\nimport QHash"],
  ["const stock: QHash<string, number, never>", "const stock: QHash<string, number, never>"],
  ["(method) pick<T>(item: T): T", "(method) pick<T>(item: T): T"],
])("shows %j as %j", (text, shown) => {
  expect(publicSignature(text)).toBe(shown);
});
