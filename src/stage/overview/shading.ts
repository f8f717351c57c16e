// The colour of each place of a large block, and what the colours mean.
import type { Address } from "../../../lib/trace/cells.ts";
import { countUpTo } from "../../timeline/sorted.ts";

interface Places {
  readonly count: number;
  firstAt(place: number): Address;
}

/** An index into the overview's palette. 0 is an empty place; 1 to 4 get darker or hotter. A fine ramp for values follows. */
export const Shade = { empty: 0, least: 1, most: 4, black: 5, lowest: 6, highest: 255 } as const;

export interface LegendEntry {
  readonly shade: number;
  readonly text: string;
  /** How many there are of it. */
  readonly count?: number;
}

export interface Shading {
  readonly shades: Uint8Array;
  readonly heading: string;
  readonly legend: readonly LegendEntry[];
}

/** The least length of each shade. */
const LEAST = { chains: [1, 2, 4, 8], clusters: [1, 4, 16, 64] };

/** Gives lengths their shades, and counts them for the legend. */
class LengthScale {
  readonly #least: readonly number[];
  readonly #shades: Uint8Array;
  readonly #tally = new Int32Array(Shade.most + 1);

  constructor(private readonly heading: keyof typeof LEAST) {
    const least = (this.#least = LEAST[heading]);
    this.#shades = Uint8Array.from({ length: Math.max(...least) }, (_, length) => countUpTo(least, length));
  }

  count(length: number): number {
    const shade = length < this.#shades.length ? this.#shades[length] : Shade.most;
    this.#tally[shade]++;
    return shade;
  }

  shading(shades: Uint8Array): Shading {
    const legend = this.#least.map((least, index, all) => {
      const most = all[index + 1] - 1;
      const range = index === all.length - 1 ? `${least}+` : most === least ? `${least}` : `${least}–${most}`;
      return { shade: index + 1, text: range, count: this.#tally[index + 1] };
    });
    return { shades, heading: this.heading, legend };
  }
}

/** Turns the length of each bucket's chain into its shade, in place. */
export function shadeByLength(places: Uint8Array): Shading {
  const scale = new LengthScale("chains");
  for (let place = 0; place < places.length; place++) places[place] = scale.count(places[place]);
  return scale.shading(places);
}

/** Gives each bucket that is not 0 the shade of its cluster, in place. */
export function shadeByCluster(places: Uint8Array): Shading {
  const scale = new LengthScale("clusters");
  for (let place = 0; place < places.length; place++) {
    if (places[place] === 0) continue;
    const start = place;
    while (place < places.length && places[place] !== 0) place++;
    const shade = scale.count(place - start);
    for (let member = start; member < place; member++) places[member] = shade;
  }
  return scale.shading(places);
}

/** 1 for each place that holds a node, where there is no census to say so. */
export function placesInUse({ count, firstAt }: Places): Uint8Array {
  const inUse = new Uint8Array(count);
  for (let place = 0; place < count; place++) if (firstAt(place)) inUse[place] = 1;
  return inUse;
}

export function shadeByUse(inUse: Uint8Array): Shading {
  return { shades: inUse, heading: "", legend: [{ shade: Shade.least, text: "in use" }] };
}

/** Numbers by where they lie in their range, so that a sort is seen to bring order. */
export function shadeByValue(places: Places, labelOf: (node: Address) => string): Shading {
  const values = new Float64Array(places.count).fill(NaN);
  let [least, most] = [Infinity, -Infinity];
  for (let place = 0; place < places.count; place++) {
    const node = places.firstAt(place);
    if (!node) continue;
    const value = (values[place] = Number(labelOf(node)));
    if (!Number.isFinite(value)) return shadeByUse(placesInUse(places));
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  const perShade = (most - least) / (Shade.highest - Shade.lowest) || 1;
  // An empty place is NaN, which is stored as 0.
  const shades = Uint8Array.from(values, (value) => Shade.lowest + Math.round((value - least) / perShade));
  const legend = [
    { shade: Shade.lowest, text: "lowest" },
    { shade: (Shade.lowest + Shade.highest) >> 1, text: "middle" },
    { shade: Shade.highest, text: "highest" },
  ];
  return { shades, heading: "values", legend };
}
