import { narrate } from "../narration/narrate.ts";
import { NOTHING_TO_TELL } from "../narration/snippet-narrators.ts";
import type { Narration } from "../narration/voice.ts";
import type { Survey } from "../stage/survey.ts";
import type { Shown } from "../timeline/player.svelte.ts";
import type { Cast } from "../timeline/scene.ts";

/** All that the page shows of one step. */
export interface OnStage {
  readonly shown: Shown;
  readonly survey: Survey;
  readonly cast: Cast;
  readonly narration: Narration;
}

const NOBODY: Cast = { handles: [], nested: [], pointers: [], blocks: [], namesOf: () => [] };
const DAMAGED: Narration = {
  ...NOTHING_TO_TELL,
  title: "This step cannot be told",
  reason: "The snippet may have damaged the record of its own run.",
};

/** A forged record can make any reading of it fail, and the rest of the page has to go on working. */
export function onStage(shown: Shown, survey: Survey): OnStage {
  try {
    const cast = shown.playhead.scene.cast();
    return { shown, survey, cast, narration: narrate(shown.playhead, cast) };
  } catch (error) {
    console.warn("A step could not be told.", error);
    return { shown, survey, cast: NOBODY, narration: DAMAGED };
  }
}
