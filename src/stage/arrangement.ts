// Decides how tightly to pack the blocks of one step, and which way they stand.
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import { HEADER, scaleToFit } from "./frames.ts";
import { bottom } from "./geometry.ts";
import { needsOverview } from "./overview/overview.ts";
import { Placement, type Arrangement, type PlacedBlock, type Style } from "./placement.ts";
import type { Column } from "./seating.ts";
import { FOLLOWING, ROOMY, TIGHTEST, type Viewport } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { LEAST_SCALE } from "./text.ts";

const MOST_TO_FIT = 14;
/** How much larger a less plain layout must make the picture. */
const WORTH_A_CHANGE = 1.1;
/** Room is kept for blocks that are not there only if that cuts no label. */
const TIGHTEST_FOR_ABSENT = 4;
/** Two blocks are to be compared. For more, labels are not cut to stumps. */
const TIGHTEST_FOR_MANY = 7;

/** Fit first: the most generous packing at which all labels can be read. Where there is none, the camera will follow. */
export function arrange(playhead: Playhead, cast: Cast, survey: Survey, viewport: Viewport): Arrangement {
  const placement = (columns: readonly Column[], style: Style): Placement =>
    new Placement(columns, style, survey, viewport);
  const fits = ({ bounds }: Arrangement): boolean => scaleToFit(bounds, viewport) >= LEAST_SCALE;
  const blocksIn = (columns: readonly Column[]): number[] =>
    columns.flatMap(({ tenants }) => tenants.map(({ block }) => block));

  function isHopeless(columns: readonly Column[]): boolean {
    const blocks = blocksIn(columns);
    return (
      blocks.length > MOST_TO_FIT ||
      blocks.some(
        (block) =>
          !needsOverview(block, playhead.scene) && survey.layoutOf(block)?.isHuge(block, playhead.scene),
      )
    );
  }

  /** Structures that are long and flat are best seen one below the other, where their rows need no break. */
  function ways(columns: readonly Column[]): boolean[] {
    const areFlat = blocksIn(columns).every(
      (block) => survey.layoutOf(block)?.isFlat && !needsOverview(block, playhead.scene),
    );
    return areFlat && columns.length > 1 && !columns.some(({ inner }) => inner) ? [true, false] : [false];
  }

  /** Where a whole run fits with room to spare: the packing that shows it largest, in which nothing ever makes way. */
  function still(columns: readonly Column[], sideways: boolean): Arrangement | undefined {
    if (survey.blockCount > MOST_TO_FIT) return undefined;
    let [best, toBeat]: [Placement | undefined, number] = [undefined, LEAST_SCALE];
    for (const header of sideways ? [HEADER.wide] : [HEADER.wide, HEADER.stacked]) {
      for (const density of [ROOMY, ...Array(ROOMY).keys()]) {
        const candidate = placement(columns, { density, header, sideways });
        const scale = scaleToFit(candidate.peak(), viewport);
        if (scale >= toBeat) [best, toBeat] = [candidate, scale * WORTH_A_CHANGE];
      }
    }
    const arrangement = best?.place(playhead, true);
    return arrangement && fits(arrangement) ? arrangement : undefined;
  }

  function firstFit(columns: readonly Column[], tightest: number): Arrangement | undefined {
    if (isHopeless(columns)) return undefined;
    for (let density = ROOMY; density <= tightest; density++) {
      for (const sideways of ways(columns)) {
        for (const header of sideways ? [HEADER.wide] : Object.values(HEADER)) {
          const candidate = placement(columns, { density, header, sideways }).place(playhead);
          if (fits(candidate)) return candidate;
        }
      }
    }
    return undefined;
  }

  /** The blocks do not fit together. The camera goes from one to the next, so each should fit by itself. */
  function oneAtATime(columns: readonly Column[]): Arrangement | undefined {
    if (columns.length < 2 || columns.some(({ inner }) => inner) || isHopeless(columns)) return undefined;
    const fitsAlone = ({ frame }: PlacedBlock): boolean =>
      scaleToFit({ width: frame.width, height: bottom(frame) }, viewport) >= LEAST_SCALE;
    for (let density = FOLLOWING; density <= TIGHTEST; density++) {
      const candidate = placement(columns, {
        density,
        header: HEADER.wide,
        sideways: false,
        solo: true,
      }).place(playhead);
      if (candidate.blocks.every(fitsAlone)) return candidate;
    }
    return undefined;
  }

  const [present, everyone] = [undefined, playhead.position].map((position) =>
    survey.seating.columns(cast.blocks, position),
  );
  const anyAbsent = everyone.some(({ tenants }) => tenants.some((tenant) => !tenant.present));
  const header =
    viewport.width < HEADER.wide.width * Math.min(3, present.length) ? HEADER.stacked : HEADER.wide;
  return (
    ways(everyone).reduce<Arrangement | undefined>(
      (found, sideways) => found ?? still(everyone, sideways),
      undefined,
    ) ??
    (anyAbsent ? firstFit(everyone, TIGHTEST_FOR_ABSENT) : undefined) ??
    firstFit(present, present.length > 2 ? TIGHTEST_FOR_MANY : TIGHTEST) ??
    oneAtATime(present) ??
    placement(present, { density: FOLLOWING, header, sideways: false }).place(playhead)
  );
}
