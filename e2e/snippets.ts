/** Put before a snippet, it imports the usual names and leaves the line numbers as they are. */
export const QT5 = 'import { QHash, QSet, QString, int } from "bucketscope/qt5"; ';

/** Line 6 detaches, and line 7 rehashes from 17 buckets to 37. */
export const DETACH_AND_REHASH = `${QT5}
const a = new QSet(int);
for (const key of [1, 18, 40])
  a.insert(key);
const b = a.copy();
a.remove(1);
a.reserve(30);
console.log(a.size(), b.size());
`;

/** How `Playground.blocks` lists these ints in a Qt 5 hash, where an int is its own hash. */
export function chained(keys: readonly number[], buckets: number): string[] {
  return keys.map((key) => `${key}@${key % buckets}`).sort();
}

export const QT6 = 'import { QHash, QMap, QSet, QString, int } from "bucketscope/qt6";\n';
