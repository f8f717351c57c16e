// The sizes of what surrounds a block's contents.
import type { Size } from "./geometry.ts";

export const MARGIN = 10;
export const HANDLE_HEIGHT = 42;
/** Between a row of handles and the blocks, for the arrows. */
export const ARROW_BAND = 24;
export const BLOCK_TOP = HANDLE_HEIGHT + ARROW_BAND;
export const BLOCK_PADDING = 10;
/** Where handles stand to the left of the blocks: their width, that of their arrows, and a top left to the camera's buttons. */
export const GUTTER = { handles: 168, arrows: 38, top: 28 };

/** Its width holds so many `letters` of figures. Each further one adds to it. */
export interface Header extends Size {
  /** Whether the figures are below the title, and not beside it. */
  readonly stacked: boolean;
  readonly figures: number;
  readonly letters: number;
}

export const HEADER = {
  wide: { width: 384, height: 36, stacked: false, figures: Infinity, letters: 33 },
  stacked: { width: 236, height: 54, stacked: true, figures: Infinity, letters: 33 },
  narrow: { width: 160, height: 54, stacked: true, figures: 1, letters: 20 },
} satisfies Record<string, Header>;
export const INNER_HEADER: Header = { width: 212, height: 34, stacked: false, figures: 1, letters: 7 };

const FIGURE_WIDTH = 7;

/** The figures that a header has room for, and the header at the width that they need. */
export function fillHeader(header: Header, all: readonly string[]): { header: Header; figures: string } {
  const figures = all.slice(0, header.figures).join(" · ");
  return {
    figures,
    header: { ...header, width: header.width + FIGURE_WIDTH * Math.max(0, figures.length - header.letters) },
  };
}

export function framed(body: Size, header: Size): Size {
  return {
    width: Math.max(header.width, body.width + 2 * BLOCK_PADDING),
    height: header.height + body.height + BLOCK_PADDING,
  };
}

export function scaleToFit(bounds: Size, viewport: Size): number {
  return Math.min(
    viewport.width / (bounds.width + 2 * MARGIN),
    viewport.height / (bounds.height + 2 * MARGIN),
  );
}
