import { code } from "../narration/markup.ts";
import { Voice, shorten } from "../narration/voice.ts";
import { Playhead } from "../timeline/playhead.ts";
import type { Run } from "../timeline/run.ts";

const LONGEST_CODE = 40;

/** The words for the things at any step of a run. A voice holds only until the next one is asked for. */
export class Voices {
  readonly #playhead: Playhead;

  constructor(run: Run) {
    this.#playhead = new Playhead(run);
  }

  at(position: number): Voice {
    this.#playhead.seek(position);
    return new Voice(this.#playhead, this.#playhead.scene.cast());
  }
}

/** The call that is under way as the snippet writes it, or else the statement. */
export function callText({ playhead }: Voice): string {
  const site = playhead.call ?? playhead.statement;
  const text = site ? playhead.run.source.slice(site.from, site.to) : "";
  return code(shorten(text.replace(/\s+/g, " ").replace(/;$/, ""), LONGEST_CODE));
}
