import type { Address } from "../../lib/trace/cells.ts";

/** What a step may show. A dead pointer is one trap or another by what killed it, and two traps have two forms. */
export type Sign =
  | "inserted"
  | "copied"
  | "sharedWrite"
  | "deadPointer"
  | "skipped"
  | "staleEnd"
  | "lostWrite"
  | "lostArrayWrite"
  | "ordered";

/** A step that is worth a closer look once the run is shown. */
export interface Sighting {
  readonly sign: Sign;
  readonly position: number;
  readonly site: number;
  /** The record that the sign is about, where the step does not name it. */
  readonly subject: Address;
}

/** So many sightings are kept of one sign at one site, and in all. */
const MOST = { atSite: 16, inAll: 1024 };

/** A bounded store: a loop that meets a trap a million times leaves only its first turns here. */
export class Sightings {
  readonly all = new Set<Sighting>();
  readonly #counts = new Map<Sign, number[]>();

  /** Returns the sighting, unless there is no room for it. */
  add(sign: Sign, position: number, site: number, subject = 0): Sighting | undefined {
    const counts = this.#countsOf(sign);
    if (counts[site] >= MOST.atSite || this.all.size >= MOST.inAll) return undefined;
    counts[site] = (counts[site] ?? 0) + 1;
    const sighting = { sign, position, site, subject };
    this.all.add(sighting);
    return sighting;
  }

  /** Later steps have shown that the code was right. */
  withdraw(sighting: Sighting | undefined): void {
    if (sighting && this.all.delete(sighting)) this.#countsOf(sighting.sign)[sighting.site]--;
  }

  #countsOf(sign: Sign): number[] {
    let counts = this.#counts.get(sign);
    if (!counts) this.#counts.set(sign, (counts = []));
    return counts;
  }
}
