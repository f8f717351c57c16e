import type { GateMessage } from "./messages.ts";
import { NO_SANDBOX, outOfTime, type Delay, type Outcome } from "./outcome.ts";

/** A run that makes steps sends them many times a second. The rest allows for a busy page. */
const QUIET_MILLISECONDS = 3000;

/** What has been heard of a run, to say why it met the time limit. Times are in milliseconds. */
export class Pulse {
  #last: GateMessage | undefined;
  #lastAt = 0;
  #hint: string | undefined;

  hear(message: GateMessage, time: number): void {
    this.#last = message;
    this.#lastAt = time;
    if (message.type === "chunk") this.#hint ??= message.hint;
  }

  /** The outcome of a run whose time is up. */
  outcomeAt(time: number): Outcome {
    return this.#last ? outOfTime(this.#delayAt(this.#last, time), this.#hint) : NO_SANDBOX;
  }

  #delayAt({ type }: GateMessage, time: number): Delay {
    if (type === "chunk") return time - this.#lastAt < QUIET_MILLISECONDS ? "stepping" : "silent";
    // The page is still behind an ending. Only a limit cuts a snippet short.
    return type === "limit" ? "stepping" : "behind";
  }
}
