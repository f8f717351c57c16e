// Decides how tightly to pack the blocks of one step, and where each goes.
import type { Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";
import { fieldOf } from "../timeline/step.ts";
import { bottom, right, union, type Point, type Rect, type Size } from "./geometry.ts";
import type { Column } from "./seating.ts";
import { FOLLOWING, ROOMY, TIGHTEST, largest, type Body, type Room, type Viewport } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { LEAST_SCALE } from "./text.ts";

export const MARGIN = 10;
export const HANDLE_HEIGHT = 42;
/** Between the handles and the blocks, for the arrows. */
export const ARROW_BAND = 24;
export const BLOCK_PADDING = 10;
export const BLOCK_TOP = HANDLE_HEIGHT + ARROW_BAND;
/** Beside an inner column there is room for the arrows into it. */
const GAP = { plain: 16, inner: 40, stacked: 8 };

/** A header has its figures beside its title, or in a narrow block below it. */
export const HEADER = {
  wide: { width: 384, height: 36, stacked: false, figures: Infinity, letters: 33 },
  stacked: { width: 236, height: 54, stacked: true, figures: Infinity, letters: 33 },
  narrow: { width: 160, height: 54, stacked: true, figures: 1, letters: 20 },
};
const INNER_HEADER = { width: 212, height: 34, stacked: false, figures: 1, letters: 7 };
/** Its width holds so many `letters` of figures. Each further one adds to it. */
type Header = typeof INNER_HEADER;
const FIGURE_WIDTH = 7;
const MOST_TO_FIT = 14;
/** How much larger a less plain layout must make the picture. */
const WORTH_A_CHANGE = 1.1;
/** Room is kept for blocks that are not there only if that cuts no label. */
const TIGHTEST_FOR_ABSENT = 4;

export interface PlacedBlock {
  readonly block: Address;
  readonly column: number;
  readonly present: boolean;
  readonly frame: Rect;
  readonly header: Header;
  readonly figures: string;
  readonly body: Body;
  readonly origin: Point;
}

export interface Arrangement {
  readonly blocks: readonly PlacedBlock[];
  readonly bounds: Rect;
}

export function scaleToFit(bounds: Size, viewport: Size): number {
  return Math.min(
    viewport.width / (bounds.width + 2 * MARGIN),
    viewport.height / (bounds.height + 2 * MARGIN),
  );
}

function gapBefore(index: number, columns: readonly Column[]): number {
  if (index === 0) return 0;
  return columns[index - 1].inner || columns[index].inner ? GAP.inner : GAP.plain;
}

/** One way of packing: it tries columns at a density, with one kind of header. */
class Attempt {
  constructor(
    private readonly columns: readonly Column[],
    private readonly density: number,
    private readonly header: Header,
    private readonly survey: Survey,
    private readonly viewport: Viewport,
  ) {}

  place({ scene, step }: Playhead): Arrangement {
    const blocks: PlacedBlock[] = [];
    let x = 0;
    for (const [index, column] of this.columns.entries()) {
      const [left, style] = [x + gapBefore(index, this.columns), this.#headerIn(column)];
      let y = BLOCK_TOP;
      for (const { block, present } of column.tenants) {
        const isAboutIt =
          fieldOf(step, "block") === block || (step?.kind === "copyNode" && step.original === block);
        const body = this.survey
          .layoutOf(block)
          ?.measure(block, scene, isAboutIt ? step : undefined, this.#room(block, column));
        if (!body) continue;
        const figures = body.figures.slice(0, style.figures).join(" · ");
        const header = {
          ...style,
          width: style.width + FIGURE_WIDTH * Math.max(0, figures.length - style.letters),
        };
        const frame = { x: left, y, ...framed(body, header) };
        const origin = { x: left + BLOCK_PADDING, y: y + header.height };
        blocks.push({ block, present, column: column.key, frame, header, figures, body, origin });
        [x, y] = [Math.max(x, right(frame)), bottom(frame) + GAP.stacked];
      }
    }
    const least = { x: 0, y: 0, width: this.header.width, height: BLOCK_TOP };
    return { blocks, bounds: blocks.reduce<Rect>((bounds, { frame }) => union(bounds, frame), least) };
  }

  /** The size of the run's largest picture. */
  peak(): Size {
    const sizes = this.columns.map((column, index) => {
      const blocks = column.inner
        ? column.tenants.map(({ block }) => block)
        : this.survey.seating.everIn(column);
      const frames = blocks.map((block) =>
        framed(
          this.survey.layoutOf(block)?.peak(block, this.#room(block, column)) ?? largest([]),
          this.#headerIn(column),
        ),
      );
      const { width, height } = largest(frames);
      const stack = frames.reduce((sum, frame) => sum + frame.height + GAP.stacked, -GAP.stacked);
      return { width: width + gapBefore(index, this.columns), height: column.inner ? stack : height };
    });
    return {
      width: sizes.reduce((sum, { width }) => sum + width, 0),
      height: BLOCK_TOP + largest(sizes).height,
    };
  }

  #headerIn({ inner }: Column): Header {
    return inner ? INNER_HEADER : this.header;
  }

  #room(block: Address, column: Column): Room {
    const { columns, viewport } = this;
    const header = this.#headerIn(column);
    const gaps = columns.reduce((sum, _, index) => sum + gapBefore(index, columns), 0);
    const width = (viewport.width / LEAST_SCALE - 2 * MARGIN - gaps) / columns.length;
    const height = (viewport.height / LEAST_SCALE - 2 * MARGIN - BLOCK_TOP) / column.tenants.length;
    return {
      density: this.density,
      width: Math.floor(Math.max(header.width, width)) - 2 * BLOCK_PADDING,
      height: Math.max(120, Math.floor(height) - header.height - BLOCK_PADDING),
      inner: column.inner,
      tagWidth: this.survey.tagWidthOf(block),
      showSpans: viewport.showSpans,
    };
  }
}

function framed(body: Size, header: Size): Size {
  return {
    width: Math.max(header.width, body.width + 2 * BLOCK_PADDING),
    height: header.height + body.height + BLOCK_PADDING,
  };
}

/** Fit first: the most generous packing at which all labels can be read. Where there is none, the camera will follow. */
export function arrange(playhead: Playhead, cast: Cast, survey: Survey, viewport: Viewport): Arrangement {
  const attempt = (columns: readonly Column[], density: number, header: Header): Attempt =>
    new Attempt(columns, density, header, survey, viewport);
  const fits = ({ bounds }: Arrangement): boolean => scaleToFit(bounds, viewport) >= LEAST_SCALE;

  /** Where a whole run fits with room to spare: the packing that shows it largest, within bounds that never change. */
  function still(columns: readonly Column[]): Arrangement | undefined {
    if (survey.blockCount > MOST_TO_FIT) return undefined;
    let [best, toBeat]: [{ packing: Attempt; size: Size } | undefined, number] = [undefined, LEAST_SCALE];
    for (const header of [HEADER.wide, HEADER.stacked]) {
      for (const density of [ROOMY, ...Array(ROOMY).keys()]) {
        const packing = attempt(columns, density, header);
        const size = packing.peak();
        const scale = scaleToFit(size, viewport);
        if (scale >= toBeat) [best, toBeat] = [{ packing, size }, scale * WORTH_A_CHANGE];
      }
    }
    if (!best) return undefined;
    const { blocks, bounds } = best.packing.place(playhead);
    const arrangement = { blocks, bounds: union(bounds, { x: 0, y: 0, ...best.size }) };
    return fits(arrangement) ? arrangement : undefined;
  }

  function firstFit(columns: readonly Column[], tightest: number): Arrangement | undefined {
    const blocks = columns.flatMap(({ tenants }) => tenants.map(({ block }) => block));
    if (
      blocks.length > MOST_TO_FIT ||
      blocks.some((block) => survey.layoutOf(block)?.isHuge(block, playhead.scene))
    )
      return undefined;
    for (let density = ROOMY; density <= tightest; density++) {
      for (const header of Object.values(HEADER)) {
        const candidate = attempt(columns, density, header).place(playhead);
        if (fits(candidate)) return candidate;
      }
    }
    return undefined;
  }

  const [present, everyone] = [undefined, playhead.position].map((position) =>
    survey.seating.columns(cast.blocks, position),
  );
  const anyAbsent = everyone.some(({ tenants }) => tenants.some((tenant) => !tenant.present));
  const followed =
    viewport.width < HEADER.wide.width * Math.min(3, present.length) ? HEADER.stacked : HEADER.wide;
  return (
    still(everyone) ??
    (anyAbsent ? firstFit(everyone, TIGHTEST_FOR_ABSENT) : undefined) ??
    firstFit(present, TIGHTEST) ??
    attempt(present, FOLLOWING, followed).place(playhead)
  );
}
