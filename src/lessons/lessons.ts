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
    ["chaining-and-probing", "Chaining beside probing", 'chained.insert("cedar"'],
    ["backward-shift", "Clusters, and the backward shift", 'insert("clam"'],
    ["probing-rehash", "Qt 6's rehash: the 65th key", 'insert("Tb"'],
    ["own-key", "Your own key: a good hash and a bad one", "console.log(good"],
  ],
  "Trees: Qt 6's maps": [
    ["sorted-input", "Sorted input, and still balanced", "insert(3"],
    ["tree-removal", "Removing from a tree", "remove(5"],
    ["bounds", "Bounds and equal_range", "const next"],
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
