// Decides how tightly to pack the blocks of one step, and where each goes.
import type { Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import { fieldOf } from "../timeline/step.ts";
import { union, type Point, type Rect, type Size } from "./geometry.ts";
import { FOLLOWING, ROOMY, TIGHTEST, type Body, type Room, type Viewport } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { LEAST_SCALE } from "./text.ts";

export const MARGIN = 10;
export const HANDLE_HEIGHT = 42;
/** Between the handles and the blocks, for the arrows. */
export const ARROW_BAND = 24;
export const BLOCK_PADDING = 10;
const BLOCK_TOP = HANDLE_HEIGHT + ARROW_BAND;
const BLOCK_GAP = 16;
/** A header has its figures beside its title, or in a narrow block below it. */
export const HEADER = {
  wide: { width: 384, height: 36, stacked: false, figures: Infinity, letters: 33 },
  stacked: { width: 236, height: 54, stacked: true, figures: Infinity, letters: 33 },
  narrow: { width: 160, height: 54, stacked: true, figures: 1, letters: 20 },
};
/** Its width holds so many `letters` of figures. Each further one adds to it. */
type Header = (typeof HEADER)[keyof typeof HEADER];
const FIGURE_WIDTH = 7;
const MOST_TO_FIT = 8;
/** How much larger a less plain layout must make the picture. */
const WORTH_A_CHANGE = 1.1;
/** Room is kept for blocks that are not there only if that cuts no label. */
const TIGHTEST_FOR_ABSENT = 4;

export interface PlacedBlock {
  readonly block: Address;
  readonly slot: number;
  /** False for a slot that is kept free for a block that has been there, or will be. */
  readonly present: boolean;
  readonly frame: Rect;
  readonly headerWidth: number;
  readonly figures: string;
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

/** The room for one of so many blocks. */
function roomFor(
  block: Address,
  blocks: number,
  density: number,
  header: Size,
  survey: Survey,
  viewport: Viewport,
): Room {
  const share = (viewport.width / LEAST_SCALE - 2 * MARGIN + BLOCK_GAP) / blocks - BLOCK_GAP;
  const height =
    Math.floor(viewport.height / LEAST_SCALE) - 2 * MARGIN - BLOCK_TOP - header.height - BLOCK_PADDING;
  return {
    density,
    width: Math.floor(Math.max(header.width, share)) - 2 * BLOCK_PADDING,
    height: Math.max(120, height),
    tagWidth: survey.tagWidthOf(block),
    showSpans: viewport.showSpans,
  };
}

/** The size of the run's largest picture. */
function peakSize(density: number, survey: Survey, viewport: Viewport): Size {
  let [width, height] = [-BLOCK_GAP, 0];
  for (const { blocks } of survey.slots) {
    const peaks = blocks.flatMap(
      (block) =>
        survey
          .layoutOf(block)
          ?.peak(block, roomFor(block, survey.slots.length, density, HEADER.wide, survey, viewport)) ?? [],
    );
    width += Math.max(HEADER.wide.width, ...peaks.map((peak) => peak.width + 2 * BLOCK_PADDING)) + BLOCK_GAP;
    height = Math.max(height, ...peaks.map((peak) => peak.height));
  }
  return { width, height: BLOCK_TOP + HEADER.wide.height + height + BLOCK_PADDING };
}

/** Where a whole run fits with room to spare: the density that shows it largest, and the size that it never exceeds. */
function stillFrame(survey: Survey, viewport: Viewport): { density: number; size: Size } | undefined {
  if (survey.blockCount > MOST_TO_FIT) return undefined;
  let [best, toBeat]: [ReturnType<typeof stillFrame>, number] = [undefined, LEAST_SCALE];
  for (const density of [ROOMY, ...Array(ROOMY).keys()]) {
    const size = peakSize(density, survey, viewport);
    const scale = scaleToFit(size, viewport);
    if (scale >= toBeat) [best, toBeat] = [{ density, size }, scale * WORTH_A_CHANGE];
  }
  return best;
}

/** Fit first: the most generous packing at which all labels can be read. Where there is none, the camera will follow. */
export function arrange(playhead: Playhead, cast: Cast, survey: Survey, viewport: Viewport): Arrangement {
  const { scene, step, position } = playhead;

  function place(tenants: readonly Tenant[], density: number, header: Header): Arrangement {
    let x = 0;
    const blocks = tenants.flatMap((tenant) => {
      const room = roomFor(tenant.block, tenants.length, density, header, survey, viewport);
      const isAboutIt =
        fieldOf(step, "block") === tenant.block ||
        (step?.kind === "copyNode" && step.original === tenant.block);
      const body = survey
        .layoutOf(tenant.block)
        ?.measure(tenant.block, scene, isAboutIt ? step : undefined, room);
      if (!body) return [];
      const figures = body.figures.slice(0, header.figures).join(" · ");
      const headerWidth = header.width + FIGURE_WIDTH * Math.max(0, figures.length - header.letters);
      const width = Math.max(headerWidth, body.width + 2 * BLOCK_PADDING);
      const frame = { x, y: BLOCK_TOP, width, height: header.height + body.height + BLOCK_PADDING };
      x += width + BLOCK_GAP;
      return {
        ...tenant,
        frame,
        headerWidth,
        figures,
        body,
        origin: { x: frame.x + BLOCK_PADDING, y: BLOCK_TOP + header.height },
      };
    });
    const tallest = Math.max(0, ...blocks.map(({ frame }) => frame.height));
    return {
      blocks,
      stacked: header.stacked,
      bounds: { x: 0, y: 0, width: Math.max(header.width, x - BLOCK_GAP), height: BLOCK_TOP + tallest },
    };
  }

  function firstFit(tenants: readonly Tenant[], tightest: number): Arrangement | undefined {
    if (
      tenants.length > MOST_TO_FIT ||
      tenants.some(({ block }) => survey.layoutOf(block)?.isHuge(block, scene))
    )
      return undefined;
    for (let density = ROOMY; density <= tightest; density++) {
      for (const header of Object.values(HEADER)) {
        const candidate = place(tenants, density, header);
        if (scaleToFit(candidate.bounds, viewport) >= LEAST_SCALE) return candidate;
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
  const still = stillFrame(survey, viewport);
  if (still) {
    const arrangement = place(everyone, still.density, HEADER.wide);
    const bounds = union(arrangement.bounds, { x: 0, y: 0, ...still.size });
    if (scaleToFit(bounds, viewport) >= LEAST_SCALE) return { ...arrangement, bounds };
  }
  return (
    (absent.length > 0 ? firstFit(everyone, TIGHTEST_FOR_ABSENT) : undefined) ??
    firstFit(present, TIGHTEST) ??
    place(present, FOLLOWING, viewport.width < HEADER.wide.width ? HEADER.stacked : HEADER.wide)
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
