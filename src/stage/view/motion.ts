import { easeCubicInOut, timer, type Timer } from "d3";

/** One step's animation. All that moves shares its clock, so it can be ended at once and as a whole. */
export class Motion {
  readonly #frames: ((progress: number) => void)[] = [];
  readonly #endings: (() => void)[] = [];
  #timer: Timer | undefined;

  constructor(readonly duration: number) {}

  /** `frame` gets the progress from 0 to 1, and always ends with exactly 1. */
  add(frame: (progress: number) => void, ending?: () => void): void {
    this.#frames.push(frame);
    if (ending) this.#endings.push(ending);
  }

  start(): void {
    if (this.duration === 0) return this.finish();
    this.#show(0);
    this.#timer = timer((elapsed) =>
      elapsed < this.duration ? this.#show(easeCubicInOut(elapsed / this.duration)) : this.finish(),
    );
  }

  finish(): void {
    this.#timer?.stop();
    this.#show(1);
    for (const ending of this.#endings) ending();
    this.#frames.length = this.#endings.length = 0;
  }

  #show(progress: number): void {
    for (const frame of this.#frames) frame(progress);
  }
}
