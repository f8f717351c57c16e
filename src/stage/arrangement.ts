// Decides how tightly to pack the blocks of one step, and where each goes.
import type { Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import type { Point, Rect, Size } from "./geometry.ts";
import { FOLLOWING, TIGHTEST, type Body } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { LEAST_SCALE } from "./text.ts";

export const MARGIN = 10;
export const HANDLE_HEIGHT = 40;
/** Between the handles and the blocks, for the arrows. */
export const ARROW_BAND = 26;
export const BLOCK_PADDING = 10;
const BLOCK_TOP = HANDLE_HEIGHT + ARROW_BAND;
const BLOCK_GAP = 16;
/** A header has its figures beside its title, or in a narrow block below it. */
export const HEADER = { wide: { width: 384, height: 36 }, stacked: { width: 236, height: 54 } };
/** Those widths hold so many letters of figures. Each further one adds to them. */
const USUAL_FIGURES = 33;
const FIGURE_WIDTH = 7;
const MOST_TO_FIT = 8;
/** The most generous density folds a small table in two, which has to be worth it. */
const WORTH_FOLDING = 1.15;
/** Room is kept for blocks that are not there only if that cuts no label. */
const LOOSEST_FOR_ABSENT = 3;

export interface PlacedBlock {
  readonly block: Address;
  readonly slot: number;
  /** False for a slot that is kept free for a block that has been there, or will be. */
  readonly present: boolean;
  readonly frame: Rect;
  readonly headerWidth: number;
  readonly body: Body;
  readonly origin: Point;
}

export interface Arrangement {
  readonly blocks: readonly PlacedBlock[];
  readonly stacked: boolean;
  readonly bounds: Rect;
}

interface Tenant {
  readonly block: Address;
  readonly slot: number;
  readonly present: boolean;
}

export function scaleToFit(bounds: Size, viewport: Size): number {
  return Math.min(
    viewport.width / (bounds.width + 2 * MARGIN),
    viewport.height / (bounds.height + 2 * MARGIN),
  );
}

/** Fit first: the most generous packing at which all labels can be read. Where there is none, the camera will follow. */
export function arrange(playhead: Playhead, cast: Cast, survey: Survey, viewport: Size): Arrangement {
  const { scene, step, position } = playhead;

  function place(tenants: readonly Tenant[], density: number, stacked: boolean): Arrangement {
    const header = stacked ? HEADER.stacked : HEADER.wide;
    const height = Math.max(
      120,
      Math.floor(viewport.height / LEAST_SCALE) - 2 * MARGIN - BLOCK_TOP - header.height - BLOCK_PADDING,
    );
    let x = 0;
    const blocks = tenants.flatMap((tenant) => {
      const room = { density, height, tagWidth: survey.tagWidthOf(tenant.block) };
      const body = survey.layoutOf(tenant.block)?.measure(tenant.block, scene, step, room);
      if (!body) return [];
      const headerWidth = header.width + FIGURE_WIDTH * Math.max(0, body.figures.length - USUAL_FIGURES);
      const width = Math.max(headerWidth, body.width + 2 * BLOCK_PADDING);
      const frame = { x, y: BLOCK_TOP, width, height: header.height + body.height + BLOCK_PADDING };
      x += width + BLOCK_GAP;
      return {
        ...tenant,
        frame,
        headerWidth,
        body,
        origin: { x: frame.x + BLOCK_PADDING, y: BLOCK_TOP + header.height },
      };
    });
    const tallest = Math.max(0, ...blocks.map(({ frame }) => frame.height));
    return {
      blocks,
      stacked,
      bounds: { x: 0, y: 0, width: Math.max(header.width, x - BLOCK_GAP), height: BLOCK_TOP + tallest },
    };
  }

  function firstFit(tenants: readonly Tenant[], tightest: number): Arrangement | undefined {
    if (
      tenants.length > MOST_TO_FIT ||
      tenants.some(({ block }) => survey.layoutOf(block)?.isHuge(block, scene))
    )
      return undefined;
    for (let density = 1; density <= tightest; density++) {
      for (const stacked of [false, true]) {
        const candidate = place(tenants, density, stacked);
        const scale = scaleToFit(candidate.bounds, viewport);
        if (scale < LEAST_SCALE) continue;
        const folded = density === 1 && !survey.reshapes ? place(tenants, 0, stacked) : candidate;
        return scaleToFit(folded.bounds, viewport) > scale * WORTH_FOLDING ? folded : candidate;
      }
    }
    return undefined;
  }

  const present = seat(cast.blocks, survey);
  const absent = survey.slots.slice(0, MOST_TO_FIT + 1).flatMap((_, slot) => {
    return present.some((tenant) => tenant.slot === slot)
      ? []
      : { block: survey.tenantOf(slot, position), slot, present: false };
  });
  const everyone = [...present, ...absent].sort((a, b) => a.slot - b.slot);
  return (
    (absent.length > 0 ? firstFit(everyone, LOOSEST_FOR_ABSENT) : undefined) ??
    firstFit(present, TIGHTEST) ??
    place(present, FOLLOWING, viewport.width < HEADER.wide.width)
  );
}

/** Each block in its own slot. One that had folded away and finds its slot taken gets the next that is free. */
function seat(blocks: readonly Address[], survey: Survey): Tenant[] {
  const taken = new Set<number>();
  const tenants = blocks.toReversed().map((block) => {
    let slot = survey.slotOf(block);
    while (taken.has(slot)) slot++;
    taken.add(slot);
    return { block, slot, present: true };
  });
  return tenants.sort((a, b) => a.slot - b.slot);
}
