import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import type { Step, StepKind } from "../timeline/step.ts";
import { CHAINED_NARRATORS, chainedOrder } from "./chained-narrators.ts";
import { itemNarrators } from "./item-narrators.ts";
import { SHARING_NARRATORS } from "./sharing-narrators.ts";
import { BEFORE_THE_START, SNIPPET_NARRATORS } from "./snippet-narrators.ts";
import { Voice, type Narration, type Narrators } from "./voice.ts";

/** The type makes sure that no kind of step is left without words. */
const NARRATORS: Narrators<StepKind> = {
  ...SNIPPET_NARRATORS,
  ...SHARING_NARRATORS,
  ...itemNarrators(() => chainedOrder),
  ...CHAINED_NARRATORS,
};

/** The caption and the pseudocode line of the playhead's step. */
export function narrate(playhead: Playhead, cast: Cast): Narration {
  const { step } = playhead;
  if (!step) return BEFORE_THE_START;
  const narrator = NARRATORS[step.kind] as (step: Step, voice: Voice) => Narration;
  return narrator(step, new Voice(playhead, cast));
}
