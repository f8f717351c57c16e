// The shared tests run once for each entry here. A new edition adds itself to both lists.
import type { TypeSpec } from "../elements/element-type.ts";
import * as qt5 from "../qt5/index.ts";
import * as qt6 from "../qt6/index.ts";
import { CHAINS, SPANS, TREE } from "./layouts.ts";
import type { JavaWalker, Subject, Tested } from "./subject.ts";

/** The shared tests use only what all editions' hashes have, so Qt 5's types can stand for them all. */
type HashEdition = Pick<typeof qt5, "QHash" | "QMultiHash" | "QSet" | "qHash"> & { readonly name: string };

export const EDITIONS: readonly HashEdition[] = [
  { name: "qt5", ...qt5 },
  { name: "qt6", ...qt6 } as unknown as HashEdition,
];

interface ContainerClass {
  readonly name: string;
  new (...types: never[]): object;
  from(items: never, ...types: never[]): object;
}

type JavaClass = new (container: never) => object;

function subject(
  edition: string,
  layout: typeof CHAINS,
  kind: Subject["kind"],
  [Class, Reader, Editor]: [ContainerClass, JavaClass, JavaClass],
): Subject {
  const types = (keyType: TypeSpec<unknown>) => (kind === "set" ? [keyType] : [keyType, qt5.int]) as never[];
  const given = (items: [unknown, number][]) => (kind === "set" ? items.map(([key]) => key) : items) as never;
  return {
    ...layout,
    name: `${edition} ${Class.name}`,
    className: Class.name,
    kind,
    create: (keyType) => new Class(...types(keyType)) as Tested,
    from: (items, keyType) => Class.from(given(items), ...types(keyType)) as Tested,
    reader: (container) => new Reader(container as never) as JavaWalker,
    editor: (container) => new Editor(container as never) as JavaWalker,
  };
}

export const SUBJECTS: readonly Subject[] = [
  subject("qt5", CHAINS, "unique", [qt5.QHash, qt5.QHashIterator, qt5.QMutableHashIterator]),
  subject("qt5", CHAINS, "multi", [qt5.QMultiHash, qt5.QHashIterator, qt5.QMutableHashIterator]),
  subject("qt5", CHAINS, "set", [qt5.QSet, qt5.QSetIterator, qt5.QMutableSetIterator]),
  subject("qt6", SPANS, "unique", [qt6.QHash, qt6.QHashIterator, qt6.QMutableHashIterator]),
  subject("qt6", SPANS, "multi", [qt6.QMultiHash, qt6.QMultiHashIterator, qt6.QMutableMultiHashIterator]),
  subject("qt6", SPANS, "set", [qt6.QSet, qt6.QSetIterator, qt6.QMutableSetIterator]),
  subject("qt6", TREE, "unique", [qt6.QMap, qt6.QMapIterator, qt6.QMutableMapIterator]),
  subject("qt6", TREE, "multi", [qt6.QMultiMap, qt6.QMultiMapIterator, qt6.QMutableMultiMapIterator]),
];

export function subjectsOn(...structures: Subject["structure"][]): Subject[] {
  return SUBJECTS.filter(({ structure }) => structures.includes(structure));
}
