// Chooses a few of a run's occasions, so that a long loop is no more of a chore than a short one.
import type { Occasion, Topic } from "./question.ts";

/** The most questions of each sort. Where two would overlap, the earlier sort wins. */
const QUOTAS: readonly (readonly [Topic, happens: boolean, most: number])[] = [
  ["detach", true, 3],
  ["grow", true, 3],
  ["rotate", true, 4],
  ["ref", false, 1],
  ["ref", true, 3],
  ["detach", false, 2],
  ["rotate", false, 2],
  ["bucket", true, 2],
  ["grow", false, 3],
  ["bucket", false, 2],
];
/** A near miss is one of so many occasions before the thing happens. */
const NEAR = 2;

/** A number from 0 to 1 that depends on `seed` alone: a link asks everyone the same, yet in no pattern. */
function scatter(seed: number): number {
  const mixed = Math.imul(seed ^ (seed >>> 3) ^ 0x5bd1e995, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
}

/** One from each of `most` equal stretches. */
function spread(occasions: readonly Occasion[], most: number): readonly Occasion[] {
  if (occasions.length <= most) return occasions;
  return Array.from({ length: most }, (_, part) => {
    const [from, to] = [part, part + 1].map((edge) => Math.floor((edge * occasions.length) / most));
    return occasions[from + Math.floor(scatter(occasions[from].at) * (to - from))];
  });
}

/** In order, and each asked only after the answer to the one before has been shown. The `settled` are among them. */
export function choose(occasions: readonly Occasion[], settled: readonly Occasion[] = []): Occasion[] {
  const chosen = [...settled];
  const isFree = ({ at, reveal }: Occasion): boolean =>
    chosen.every((other) => at > other.reveal || reveal < other.at);
  const take = (among: readonly Occasion[], most: number): void => {
    for (const occasion of spread(among.filter(isFree), most)) if (isFree(occasion)) chosen.push(occasion);
  };
  for (const [topic, happens, most] of QUOTAS) {
    const own = occasions.filter((occasion) => occasion.topic === topic);
    const sort = own.filter((occasion) => occasion.happens === happens);
    if (topic === "grow" && !happens) {
      // A table with plenty of room is no puzzle, so most of these come just before it is full.
      const near = own.filter(
        (occasion, index) =>
          !occasion.happens && own.slice(index + 1, index + 1 + NEAR).some((next) => next.happens),
      );
      take(near, most - 1);
      take(sort, 1);
    } else take(sort, most);
  }
  return chosen.sort((a, b) => a.at - b.at);
}
