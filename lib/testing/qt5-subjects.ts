import assert from "node:assert/strict";
import * as qt5 from "../qt5/index.ts";
import type { JavaWalker, Subject, Tested } from "./subject.ts";

const BUCKET_COUNTS = [0, 17, 37, 67, 131, 257, 521, 1031];

/** Holds while the global seed is the one that the blocks were born with. */
function checkChains(container: Tested, keyType: qt5.TypeSpec<unknown>): void {
  const { bucketCount, buckets, capacity } = qt5.inspect(container);
  assert.ok(BUCKET_COUNTS.includes(bucketCount), `${bucketCount} buckets`);
  assert.equal(capacity, bucketCount);
  for (const [index, items] of buckets) {
    for (const [key] of items)
      assert.equal(qt5.qHash(key, qt5.qGlobalQHashSeed(), keyType) % bucketCount, index);
  }
}

const chained = {
  bidirectional: true,
  itemsOf: (container: Tested) => qt5.inspect(container).buckets.flatMap(([, items]) => items),
  checkLayout: checkChains,
};

const asTested = (container: object) => container as Tested;
const asWalker = (iterator: object) => iterator as JavaWalker;

const hashIterators: Pick<Subject, "reader" | "editor"> = {
  reader: (hash) => asWalker(new qt5.QHashIterator(hash as never)),
  editor: (hash) => asWalker(new qt5.QMutableHashIterator(hash as never)),
};

export const QT5_SUBJECTS: readonly Subject[] = [
  {
    ...chained,
    ...hashIterators,
    name: "QHash",
    kind: "unique",
    create: (keyType) => asTested(new qt5.QHash(keyType, qt5.int)),
    from: (items, keyType) => asTested(qt5.QHash.from(items, keyType, qt5.int)),
  },
  {
    ...chained,
    ...hashIterators,
    name: "QMultiHash",
    kind: "multi",
    create: (keyType) => asTested(new qt5.QMultiHash(keyType, qt5.int)),
    from: (items, keyType) => asTested(qt5.QMultiHash.from(items, keyType, qt5.int)),
  },
  {
    ...chained,
    name: "QSet",
    kind: "set",
    create: (keyType) => asTested(new qt5.QSet(keyType)),
    from: (items, keyType) =>
      asTested(
        qt5.QSet.from(
          items.map(([key]) => key),
          keyType,
        ),
      ),
    reader: (set) => asWalker(new qt5.QSetIterator(set as never)),
    editor: (set) => asWalker(new qt5.QMutableSetIterator(set as never)),
  },
];
