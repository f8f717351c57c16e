// The colour of each place of a large block, and what the colours mean.
import type { Address } from "../../../lib/trace/cells.ts";

interface Places {
  readonly count: number;
  firstAt(place: number): Address;
}

/** An index into the overview's palette. 0 is an empty place; 1 to 4 get darker or hotter. */
export const Shade = { empty: 0, least: 1, most: 4, black: 5 } as const;

export interface Shading {
  readonly shades: Uint8Array;
  readonly heading: string;
  readonly legend: readonly { readonly shade: number; readonly text: string }[];
}

/** `limits` holds the least length of each shade. The legend counts what has such a length. */
function byLengths(
  heading: string,
  limits: readonly number[],
  fill: (shades: Uint8Array, shadeOf: (length: number) => number) => void,
  count: number,
): Shading {
  const shades = new Uint8Array(count);
  const tally = limits.map(() => 0);
  fill(shades, (length) => {
    let shade = 1;
    while (shade < limits.length && length >= limits[shade]) shade++;
    tally[shade - 1]++;
    return shade;
  });
  const legend = limits.map((least, index) => {
    const most = limits[index + 1] - 1;
    const range =
      index === limits.length - 1 ? `${least}+` : most === least ? `${least}` : `${least}–${most}`;
    return { shade: index + 1, text: `${range}: ${tally[index].toLocaleString("en")}` };
  });
  return { shades, heading, legend };
}

export function shadeByLength(places: Places, after: (node: Address) => Address): Shading {
  const limits = [1, 2, 4, 8];
  return byLengths(
    "chains",
    limits,
    (shades, shadeOf) => {
      for (let place = 0; place < shades.length; place++) {
        let length = 0;
        for (let node = places.firstAt(place); node && length < limits[3]; node = after(node)) length++;
        if (length > 0) shades[place] = shadeOf(length);
      }
    },
    places.count,
  );
}

export function shadeByCluster(places: Places): Shading {
  return byLengths(
    "clusters",
    [1, 4, 16, 64],
    (shades, shadeOf) => {
      for (let [place, start] = [0, 0]; place <= shades.length; place++) {
        if (place < shades.length && places.firstAt(place)) continue;
        if (place > start) shades.fill(shadeOf(place - start), start, place);
        start = place + 1;
      }
    },
    places.count,
  );
}

export function shadeByUse({ count, firstAt }: Places): Shading {
  const shades = new Uint8Array(count);
  for (let place = 0; place < count; place++) if (firstAt(place)) shades[place] = Shade.least;
  return { shades, heading: "", legend: [{ shade: Shade.least, text: "in use" }] };
}

/** Numbers by the quarter of their range that they lie in, so that a sort is seen to bring order. */
export function shadeByValue(places: Places, labelOf: (node: Address) => string): Shading {
  const values = new Float64Array(places.count).fill(NaN);
  let [least, most] = [Infinity, -Infinity];
  for (let place = 0; place < places.count; place++) {
    const node = places.firstAt(place);
    if (!node) continue;
    const value = (values[place] = Number(labelOf(node)));
    if (!Number.isFinite(value)) return shadeByUse(places);
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  const quarter = (most - least) / Shade.most || 1;
  const shades = Uint8Array.from(values, (value) =>
    Math.min(Shade.most, 1 + Math.floor((value - least) / quarter)),
  );
  const legend = ["lowest", "low", "high", "highest"].map((text, index) => ({ shade: index + 1, text }));
  return { shades, heading: "values", legend };
}
