import type { Mark, Run } from "./run.ts";

/** An episode of more steps than this is too long to watch step by step. */
const LONG = 150;
/** Episodes nest, but never deeply, and a long one has few short ones inside. */
const LOOK_BACK = 2000;

/** The innermost long episode that has begun at a position, and is not over. */
export function longMarkAt({ marks }: Run, position: number): Mark | undefined {
  let [begun, beyond] = [0, marks.length];
  while (begun < beyond) {
    const middle = (begun + beyond) >> 1;
    if (marks[middle].start <= position) begun = middle + 1;
    else beyond = middle;
  }
  return marks
    .slice(Math.max(0, begun - LOOK_BACK), begun)
    .findLast(({ start, end }) => end > position && end - start > LONG);
}
