import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import type { Site } from "../compiler/program.ts";
import { code } from "../narration/markup.ts";
import { Voice, shorten } from "../narration/voice.ts";
import { Playhead } from "../timeline/playhead.ts";
import type { Run } from "../timeline/run.ts";
import { isDead } from "../timeline/scene.ts";
import type { TrapNote } from "./note.ts";
import type { Sighting } from "./sightings.ts";
import type { CallText, Suspect } from "./suspect.ts";

/** How many single steps all the searches of one inquiry may take together. */
const MOST_STEPS = 200_000;

/** A note, by default at the step and site of its sighting. */
export type Finding = Pick<TrapNote, "trap" | "happened" | "cure"> & { position?: number; site?: Site };

/** Looks at the scene of a sighting, where `voice` stands. There is no finding unless the trap is certain. */
export type Judge = (sighting: Sighting, voice: Voice, inquiry: Inquiry) => Finding | undefined;

/** Goes back into a run to look at sightings. */
export class Inquiry {
  readonly #playhead: Playhead;
  #stepsLeft = MOST_STEPS;

  constructor(readonly run: Run) {
    this.#playhead = new Playhead(run);
  }

  /** An earlier voice is of no use after this, since all share one scene. */
  voiceAt(position: number): Voice {
    this.#playhead.seek(position);
    return new Voice(this.#playhead, this.#playhead.scene.cast());
  }

  suspectAt(site: number | undefined): Suspect | undefined {
    return site === undefined ? undefined : this.run.program.suspects[site];
  }

  endOfCall(position: number): number | undefined {
    for (let at = position; at <= this.run.length && this.#stepsLeft-- > 0; at++)
      if (this.run.endsCall(at)) return at;
    return undefined;
  }

  /** The step that killed a pointer which is dead at `position`. */
  deathBefore(position: number, pointer: Address): number | undefined {
    for (let at = position; at > 0 && this.#stepsLeft-- > 0; at--) {
      this.#playhead.seek(at);
      if (!isDead(this.#playhead.scene, pointer)) return at < position ? at + 1 : undefined;
    }
    return undefined;
  }
}

/** A call as the snippet spells it, or with another member in its place. */
export function spell({ receiver, method, parameters }: CallText, member = method, rest = ""): string {
  return code(`${receiver && `${shorten(receiver)}.`}${member}(${shorten(parameters)})${rest}`);
}

/** The owners of a block that C++ would have too: a temporary that nobody disposed is left out. */
export function lastingOwners(block: Address, voice: Voice): Address[] {
  return voice.scene
    .ownersOf(block)
    .filter((owner) => voice.scene.roleOf(owner) !== "plain" || voice.nameOf(owner) !== undefined);
}

export function familyOf(handle: Address, voice: Voice): string {
  return voice.scene.textAt(handle + HANDLE.family);
}
