import type { Run } from "../timeline/run.ts";
import { occasionsIn } from "./occasions.ts";
import type { Occasion, Question, Topic, Wording } from "./question.ts";
import { choose } from "./selection.ts";
import { askDetach, askRef } from "./sharing-questions.ts";
import { askBucket, askGrowth } from "./table-questions.ts";
import { askRotation } from "./tree-questions.ts";
import { Voices } from "./voices.ts";

const ASKERS: Record<Topic, (occasion: Occasion, voices: Voices) => Wording | undefined> = {
  bucket: askBucket,
  grow: askGrowth,
  detach: askDetach,
  ref: askRef,
  rotate: askRotation,
};

/** The questions on a run from a position on. Where none is left, they start over from 0. */
export function questionsOn(run: Run, from: number): { start: number; questions: Question[] } {
  try {
    const all = occasionsIn(run);
    const start = all.length === 0 || all.some(({ at }) => at >= from) ? from : 0;
    const voices = new Voices(run);
    // A link that was made at a question opens at it.
    const opening = choose(all.filter(({ at }) => at === start));
    const questions = choose(
      all.filter(({ at }) => at > start),
      opening,
    ).flatMap((occasion) => {
      // A lesson can keep a container off the stage.
      if (!voices.at(occasion.at).cast.blocks.includes(occasion.block)) return [];
      const wording = ASKERS[occasion.topic](occasion, voices);
      return wording ? { ...occasion, ...wording } : [];
    });
    return { start, questions };
  } catch (error) {
    // A forged record can make any reading of it fail.
    console.warn("No questions could be made of this run.", error);
    return { start: from, questions: [] };
  }
}
