import { markFrom, nextRunOf, stepFrom, type Direction, type Level } from "./navigation.ts";
import { Playhead } from "./playhead.ts";
import type { Run } from "./run.ts";

export const SPEEDS = [0.5, 1, 2, 4, 8, 16];

/** How long a step stays at normal speed, and how much of that is movement. */
const STEP_MILLISECONDS = 1100;
const MOTION_MILLISECONDS = 520;
/** The way to a stop takes about `whole` milliseconds, as far as a step can stay between `briefest` and `longest`. */
const PASSAGE = { whole: 9000, longest: 800, briefest: 90 };

/** The playhead at one time. A new object tells that it has moved, or that its run has grown. */
export interface Shown {
  readonly playhead: Playhead;
  readonly position: number;
  readonly length: number;
  /** How long the way here should take on screen, in milliseconds. */
  readonly motion: number;
}

/** Steps through a run, or plays it. Any command takes effect at once. */
export class Player {
  shown = $state.raw<Shown>();
  level = $state<Level>("detail");
  speed = $state(1);
  playing = $state(false);
  /** Where `playTo` is heading. */
  goal = $state<number>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onCommand` hears of each move that the user makes or has set going. */
  constructor(private readonly onCommand: () => void) {}

  /** Shows a position without animation: in a new run, or in one that has grown. */
  show(run: Run, position: number): void {
    const known = this.shown?.playhead.run === run;
    if (!known) this.pause();
    this.#move(known && this.shown ? this.shown.playhead : new Playhead(run), position, 0);
  }

  clear(): void {
    this.pause();
    this.shown = undefined;
  }

  seek(position: number, animate = true): void {
    this.pause();
    this.#go(position, animate);
  }

  step(direction: Direction): void {
    if (this.shown) this.seek(stepFrom(this.shown.playhead.run, this.shown.position, this.level, direction));
  }

  /** Where `jumpToMark` would lead. */
  markAhead(direction: Direction): number | undefined {
    return this.shown && markFrom(this.shown.playhead.run, this.shown.position, direction);
  }

  jumpToMark(direction: Direction): void {
    const position = this.markAhead(direction);
    if (position !== undefined) this.seek(position);
  }

  jumpToLine(line: number): void {
    const position = this.shown && nextRunOf(this.shown.playhead.run, line, this.shown.position);
    if (position !== undefined) this.seek(position);
  }

  changeSpeed(direction: Direction): void {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + direction] ?? this.speed;
  }

  togglePlay(): void {
    if (this.playing || !this.shown) return this.pause();
    if (this.shown.position === this.shown.length) {
      if (this.shown.playhead.run.isPartial) return;
      this.#go(0, false);
    }
    this.playing = true;
    this.#playOn();
  }

  /** Plays the steps up to a later position, the faster the more there are. */
  playTo(position: number): void {
    this.pause();
    if (!this.shown) return;
    const goal = Math.min(position, this.shown.length);
    const steps = goal - this.shown.position;
    if (steps <= 0) return;
    const stride = Math.ceil((steps * PASSAGE.briefest) / PASSAGE.whole);
    const stay = Math.min(PASSAGE.longest, (PASSAGE.whole * stride) / steps);
    const advance = (): void => {
      if (!this.shown) return;
      this.#go(Math.min(goal, this.shown.position + stride), true, Math.min(MOTION_MILLISECONDS, stay));
      if (this.shown.position === goal) this.pause();
      else this.#timer = setTimeout(advance, stay / this.speed);
    };
    this.playing = true;
    this.goal = goal;
    advance();
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.goal = undefined;
    this.playing = false;
  }

  #playOn(): void {
    if (!this.shown) return;
    const { run } = this.shown.playhead;
    this.#go(stepFrom(run, this.shown.position, this.level, 1), true);
    if (this.shown.position === run.length) this.pause();
    else this.#timer = setTimeout(() => this.#playOn(), STEP_MILLISECONDS / this.speed);
  }

  #go(position: number, animate: boolean, motion = MOTION_MILLISECONDS): void {
    if (!this.shown) return;
    this.#move(this.shown.playhead, position, animate ? motion / this.speed : 0);
    this.onCommand();
  }

  #move(playhead: Playhead, position: number, motion: number): void {
    playhead.seek(position);
    this.shown = { playhead, position: playhead.position, length: playhead.run.length, motion };
  }
}
