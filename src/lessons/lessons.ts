import type { Destination } from "../timeline/destination.ts";

export interface Lesson {
  readonly chapter: string;
  readonly title: string;
  readonly source: string;
  /** The lesson opens paused at the line that holds this text, with its set-up on the stage already. */
  readonly opensAt: string;
}

const SOURCES = import.meta.glob<string>("./snippets/*.ts", {
  query: "?raw",
  import: "default",
  eager: true,
});

const CHAPTERS: Record<string, [file: string, title: string, opensAt: string][]> = {
  "Chaining: Qt 5's hashes": [
    ["collision", "First inserts, and a collision", 'insert("fir"'],
    ["rehash", "The rehash: the eighteenth key", "insert(60"],
    ["copy-on-write", "Copy-on-write: who pays for a copy?", "using backup"],
    ["multi-hash", "Several values under one key", 'insert("Ada", 95'],
  ],
  "Probing: Qt 6's hashes": [
    ["chaining-and-probing", "Chaining beside probing", 'qt5.insert("cedar"'],
    ["backward-shift", "Clusters, and the backward shift", 'insert("eagle"'],
    ["probing-rehash", "Qt 6's rehash: the 65th key", 'insert("Tb"'],
    ["value-lists", "A list of values, or a pair for a key", 'insert("Ada", 95'],
    ["own-key", "Your own key: a good hash and a bad one", "console.log(good"],
  ],
  "Trees: Qt 6's maps": [
    ["sorted-input", "Sorted input, and still balanced", "insert(3"],
    ["tree-removal", "Removing from a tree", "remove(100"],
    ["bounds", "Bounds and equal_range", "const next"],
  ],
  "Arrays and lists": [
    ["growth", "Growth, and reserve", "append(25"],
    ["prepending", "Prepending: QVector against QList", "vector.prepend(3"],
    ["array-and-list", "Array against linked list", "array.insert"],
    ["stack-and-queue", "Stack and queue", "console.log(stack.pop"],
    ["inline-array", "QVarLengthArray leaves home", "append(5"],
    ["iterator-styles", "STL and Java-style iterators", "for (;"],
    ["foreach", "Changing a list inside foreach", "for (const n"],
  ],
  "Containers at work": [
    ["map-of-lists", "A map of lists: what a detach copies", "using backup"],
    ["caches", "The two caches", 'pages.object("home"'],
    ["sorting", "Sorting, and binary search", "qSort(ages"],
    ["set-algebra", "Set algebra", "odd.unite"],
    ["bytes", "A container as bytes", "stream.write"],
  ],
  "The textbook table": [
    ["textbook-chaining", "Chaining, by the book", "insert(15"],
    ["textbook-linear", "Linear probing", "insert(15"],
    ["textbook-quadratic", "Quadratic probing", "insert(15"],
    ["textbook-double", "Double hashing", "insert(15"],
    ["tombstones", "Tombstones", "remove(10"],
    ["load-factor", "The load factor", "fixed.insert(16"],
  ],
  "Other libraries": [
    ["qt3", "Qt 3's value containers", "stack.push(2"],
    ["pascal-hash", "Pascal's multi-hash", "insert(3, 40"],
    ["pascal-array", "Pascal's multi-array", "const row ="],
  ],
};

export const LESSONS: readonly Lesson[] = Object.entries(CHAPTERS).flatMap(([chapter, lessons]) =>
  lessons.map(([file, title, opensAt]) => ({
    chapter,
    title,
    opensAt,
    source: SOURCES[`./snippets/${file}.ts`],
  })),
);

export const [FIRST_LESSON] = LESSONS;

export function destinationOf({ source, opensAt }: Lesson): Destination {
  return { kind: "line", line: source.slice(0, source.indexOf(opensAt)).split("\n").length };
}
