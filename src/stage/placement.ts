// Puts blocks side by side, or one below the other, at a given density.
import type { Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import { fieldOf } from "../timeline/step.ts";
import {
  BLOCK_PADDING,
  BLOCK_TOP,
  GUTTER,
  INNER_HEADER,
  MARGIN,
  fillHeader,
  framed,
  type Header,
} from "./frames.ts";
import { bottom, right, union, type Point, type Rect, type Size } from "./geometry.ts";
import { needsOverview, overviewOf } from "./overview/overview.ts";
import type { Column, Tenant } from "./seating.ts";
import { largest, type Body, type Room, type Viewport } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { LEAST_SCALE } from "./text.ts";

/** Beside an inner column there is room for the arrows into it. */
const GAP = { plain: 16, inner: 40, stacked: 10 };
const SIDEWAYS_LEFT = GUTTER.handles + GUTTER.arrows;

export interface PlacedBlock extends Tenant {
  readonly column: number;
  readonly frame: Rect;
  readonly header: Header;
  readonly figures: string;
  readonly body: Body;
  readonly origin: Point;
}

export interface Arrangement {
  readonly blocks: readonly PlacedBlock[];
  readonly bounds: Rect;
  readonly sideways: boolean;
}

export interface Style {
  readonly density: number;
  readonly header: Header;
  /** Whether the blocks lie one below the other with their handles to the left, and not side by side under them. */
  readonly sideways: boolean;
  /** Whether each column may fill the stage, since they will be seen one at a time. */
  readonly solo?: boolean;
}

export class Placement {
  constructor(
    private readonly columns: readonly Column[],
    private readonly style: Style,
    private readonly survey: Survey,
    private readonly viewport: Viewport,
  ) {}

  /** With `still`, each column has the room of its largest moment, so that no other has to make way. */
  place(playhead: Playhead, still = false): Arrangement {
    const { sideways, header } = this.style;
    const blocks: PlacedBlock[] = [];
    let bounds: Rect = { x: 0, y: 0, width: 0, height: sideways ? GUTTER.top : BLOCK_TOP };
    for (const [index, column] of this.columns.entries()) {
      const corner = this.#cornerAfter(bounds, index);
      if (still) bounds = union(bounds, { ...corner, ...this.#peakOf(column) });
      let { y } = corner;
      for (const tenant of column.tenants) {
        const placed = this.#placeBlock(tenant, column, { x: corner.x, y }, playhead);
        if (!placed) continue;
        blocks.push(placed);
        bounds = union(bounds, placed.frame);
        y = bottom(placed.frame) + GAP.stacked;
      }
    }
    return { blocks, sideways, bounds: { ...bounds, width: Math.max(header.width, bounds.width) } };
  }

  /** The size of the run's largest picture. */
  peak(): Size {
    const start = { x: 0, y: 0, width: 0, height: this.style.sideways ? GUTTER.top : BLOCK_TOP };
    return this.columns.reduce<Rect>(
      (bounds, column, index) =>
        union(bounds, { ...this.#cornerAfter(bounds, index), ...this.#peakOf(column) }),
      start,
    );
  }

  #cornerAfter(bounds: Rect, index: number): Point {
    const { sideways, header } = this.style;
    if (sideways) return { x: SIDEWAYS_LEFT, y: bottom(bounds) + (index > 0 ? GAP.stacked : 0) };
    // Inner blocks start below the headers, so that their arrows keep clear of those.
    return {
      x: right(bounds) + this.#gapBefore(index),
      y: BLOCK_TOP + (this.columns[index].inner ? header.height / 2 : 0),
    };
  }

  #gapBefore(index: number): number {
    if (index === 0) return 0;
    return this.columns[index - 1].inner || this.columns[index].inner ? GAP.inner : GAP.plain;
  }

  #placeBlock(tenant: Tenant, column: Column, corner: Point, playhead: Playhead): PlacedBlock | undefined {
    const [{ block }, { scene, step }] = [tenant, playhead];
    const isAboutIt =
      fieldOf(step, "block") === block || (step?.kind === "copyNode" && step.original === block);
    const [own, room] = [isAboutIt ? step : undefined, this.#room(block, column)];
    const body = needsOverview(block, scene)
      ? overviewOf(block, playhead, own, room)
      : this.survey.layoutOf(block)?.measure(block, scene, own, room);
    if (!body) return undefined;
    const { header, figures } = fillHeader(this.#headerIn(column), body.figures);
    const origin = { x: corner.x + BLOCK_PADDING, y: corner.y + header.height };
    return {
      ...tenant,
      column: column.key,
      frame: { ...corner, ...framed(body, header) },
      header,
      figures,
      body,
      origin,
    };
  }

  #peakOf(column: Column): Size {
    const blocks = column.inner
      ? column.tenants.map(({ block }) => block)
      : this.survey.seating.everIn(column);
    const frames = blocks.map((block) =>
      framed(
        this.survey.layoutOf(block)?.peak(block, this.#room(block, column)) ?? largest([]),
        this.#headerIn(column),
      ),
    );
    const stack = frames.reduce((sum, frame) => sum + frame.height + GAP.stacked, -GAP.stacked);
    return column.inner ? { ...largest(frames), height: stack } : largest(frames);
  }

  #headerIn({ inner }: Column): Header {
    return inner ? INNER_HEADER : this.style.header;
  }

  /** Each block's even share of the stage. */
  #room(block: Address, column: Column): Room {
    const { columns, viewport, style } = this;
    const header = this.#headerIn(column);
    const [across, down] = [viewport.width, viewport.height].map(
      (length) => length / LEAST_SCALE - 2 * MARGIN,
    );
    const gaps = columns.reduce((sum, _, index) => sum + this.#gapBefore(index), 0);
    const [width, height] = style.sideways
      ? [across - SIDEWAYS_LEFT, (down - GUTTER.top) / columns.length]
      : [
          style.solo && !column.inner ? across : (across - gaps) / columns.length,
          (down - BLOCK_TOP) / column.tenants.length,
        ];
    return {
      density: style.density,
      width: Math.floor(Math.max(header.width, width)) - 2 * BLOCK_PADDING,
      height: Math.max(120, Math.floor(height) - header.height - BLOCK_PADDING),
      inner: column.inner,
      tagWidth: this.survey.tagWidthOf(block),
      showSpans: viewport.showSpans,
    };
  }
}
