import type { Destination } from "../timeline/destination.ts";
import collision from "./snippets/collision.ts?raw";
import copyOnWrite from "./snippets/copy-on-write.ts?raw";
import multiHash from "./snippets/multi-hash.ts?raw";
import rehash from "./snippets/rehash.ts?raw";

export interface Lesson {
  readonly title: string;
  readonly source: string;
  /** The lesson opens paused at the line that holds this text, with its set-up on the stage already. */
  readonly opensAt: string;
}

export const LESSONS: readonly Lesson[] = [
  { title: "First inserts, and a collision", source: collision, opensAt: 'insert("fir"' },
  { title: "The rehash: the eighteenth key", source: rehash, opensAt: "insert(60" },
  { title: "Copy-on-write: who pays for a copy?", source: copyOnWrite, opensAt: "using backup" },
  { title: "Several values under one key", source: multiHash, opensAt: 'insert("Ada", 95' },
];

export const [FIRST_LESSON] = LESSONS;

export function destinationOf({ source, opensAt }: Lesson): Destination {
  return { kind: "line", line: source.slice(0, source.indexOf(opensAt)).split("\n").length };
}
