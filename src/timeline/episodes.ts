// How the timeline shows each kind of episode. A new kind needs one line here.
import type { Episode } from "../../lib/trace/steps.ts";

interface Look {
  /** Of its bar. Heights differ, so that colour is not the only cue. */
  readonly height: number;
  /** A custom property of the theme. */
  readonly colour: string;
  /** A minor episode is labelled only in the room that the others leave. */
  readonly minor?: true;
}

export const EPISODES: Readonly<Record<Episode, Look>> = {
  rehash: { height: 24, colour: "--active" },
  detach: { height: 30, colour: "--share" },
  reallocation: { height: 24, colour: "--accent" },
  algorithm: { height: 14, colour: "--ink", minor: true },
  rotation: { height: 18, colour: "--pointer", minor: true },
};

const ALL = Object.keys(EPISODES) as Episode[];
const EITHER = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** What a jump between marks can lead to, as in "rehash or detach". Without any, it names the major kinds. */
export function nameEpisodes(present: ReadonlySet<Episode> = new Set()): string {
  return EITHER.format(
    ALL.filter((episode) => (present.size > 0 ? present.has(episode) : !EPISODES[episode].minor)),
  );
}
