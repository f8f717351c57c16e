import type { Outcome } from "../runner/outcome.ts";
import { Runner } from "../runner/runner.ts";
import { Survey } from "../stage/survey.ts";
import { reach } from "../timeline/destination.ts";
import { stepFrom } from "../timeline/navigation.ts";
import { Player } from "../timeline/player.svelte.ts";
import { Run } from "../timeline/run.ts";
import type { OpenedEmbed } from "./embed-link.ts";

const STEP_MILLISECONDS = 1600;
/** The last step stays longer, so that one can tell where the loop starts again. */
const REST_MILLISECONDS = 3200;

/** Runs an embed's snippet once, and plays it or loops over a part. It keeps nothing anywhere. */
export class EmbeddedRun {
  outcome = $state.raw<Outcome>();
  loop = $state.raw<{ readonly from: number; readonly to: number }>();
  looping = $state(false);
  readonly survey = new Survey();
  readonly player = new Player(() => this.#turning || this.pause());
  /** Whether it is the loop that is moving the player, and not the visitor. */
  #turning = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** A loop starts by itself only if `mayMove` says so. */
  constructor(embed: OpenedEmbed, mayMove: () => boolean) {
    let run: Run | undefined;
    this.player.level = embed.level;
    new Runner().run(embed.source, {
      compiled: (program) => (run = new Run(embed.source, program, this.survey)),
      progressed: () => undefined,
      ended: (outcome) => {
        this.outcome = outcome;
        if (!run?.length) return;
        const from = reach(run, embed.destination, true) ?? 0;
        const to = embed.loopTo && reach(run, embed.loopTo, true);
        this.player.show(run, from);
        if (to === undefined || to <= from) return;
        this.loop = { from, to };
        if (mayMove()) this.#wait(STEP_MILLISECONDS);
      },
    });
  }

  get playing(): boolean {
    return this.looping || this.player.playing;
  }

  togglePlay(): void {
    if (!this.loop) this.player.togglePlay();
    else if (this.looping) this.pause();
    else this.#turn();
  }

  /** Ends the looping. */
  pause(): void {
    clearTimeout(this.#timer);
    this.looping = false;
  }

  #wait(milliseconds: number): void {
    this.looping = true;
    this.#timer = setTimeout(() => this.#turn(), milliseconds);
  }

  #turn(): void {
    const { shown, level } = this.player;
    if (!shown || !this.loop) return;
    const { from, to } = this.loop;
    const isInside = from <= shown.position && shown.position < to;
    const next = isInside ? Math.min(to, stepFrom(shown.playhead.run, shown.position, level, 1)) : from;
    this.#turning = true;
    this.player.seek(next, isInside);
    this.#turning = false;
    this.#wait(next === to ? REST_MILLISECONDS : STEP_MILLISECONDS);
  }
}
