// One line above a map, which says what its colours mean.
import type { Point } from "../geometry.ts";
import type { Contents } from "../picture.ts";
import type { LegendEntry, Shading } from "./shading.ts";

/** With room below the words for the ring round a place in the map's top row. */
export const LEGEND_HEIGHT = 23;
const MIDDLE = 8;
const SWATCH = 10;
const NOTE_LETTER = 6.9;
const GAP = 9;

interface Wording {
  readonly title: string;
  readonly entries: readonly LegendEntry[];
}

const widthOf = (text: string): number => (text ? text.length * NOTE_LETTER + GAP : 0);

/** From the fullest to the shortest. Each explains every colour that is on the map. */
function wordings(name: string, { heading, legend }: Omit<Shading, "shades">): Wording[] {
  const title = [name, heading].filter(Boolean).join(" ");
  const used = legend.filter(({ count }) => count !== 0);
  const counted = (entries: readonly LegendEntry[]): LegendEntry[] =>
    entries.map(({ shade, text, count }) => ({
      shade,
      text: count === undefined ? text : `${text}: ${count.toLocaleString("en")}`,
    }));
  return [
    { title, entries: counted(legend) },
    { title, entries: counted(used) },
    { title, entries: used },
    { title: name, entries: used },
  ];
}

export function drawLegend(
  id: string,
  name: string,
  shading: Omit<Shading, "shades">,
  corner: Point,
  width: number,
  into: Contents,
): void {
  const fits = ({ title, entries }: Wording): boolean =>
    entries.reduce((sum, { text }) => sum + SWATCH + 3 + widthOf(text), widthOf(title)) <= width + GAP;
  const all = wordings(name, shading);
  const { title, entries } = all.find(fits) ?? all[all.length - 1];
  const y = corner.y + MIDDLE;
  if (title)
    into.notes.push({ id: `legend:${id}`, x: corner.x, y, text: title, tone: "plain", anchor: "start" });
  let x = corner.x + widthOf(title);
  for (const { shade, text } of entries) {
    const swatch = { x, y: y - SWATCH / 2, width: SWATCH, height: SWATCH, columns: 1, rows: 1 };
    into.maps.push({ id: `swatch:${id}:${shade}`, ...swatch, shades: Uint8Array.of(shade) });
    x += SWATCH + 3;
    into.notes.push({ id: `legend:${id}:${shade}`, x, y, text, tone: "quiet", anchor: "start" });
    x += widthOf(text);
  }
}
