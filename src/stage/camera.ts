import { MARGIN, scaleToFit } from "./frames.ts";
import { centre, clamp, grow, union, type Rect, type Size } from "./geometry.ts";
import { LEAST_SCALE } from "./text.ts";

/** Screen = picture × k + (x, y), as in d3-zoom. */
export interface Camera {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

/** A small picture is enlarged until it is as if the stage were this tall. */
const SHORTEST_VIEW = 330;
/** The camera moves in jumps of this part of the view, so that it rests while the action stays near. */
const STRIDE = 1 / 4;

export function viewOf({ k, x, y }: Camera, viewport: Size): Rect {
  return { x: -x / k, y: -y / k, width: viewport.width / k, height: viewport.height / k };
}

/**
 * Shows everything if the labels stay readable, and otherwise the action. Where the block `home` that it is in fits, that is shown whole.
 * It depends on the step alone, not on the way there.
 */
export function frame(bounds: Rect, focus: readonly Rect[], viewport: Size, home?: Rect): Camera {
  const k = clamp(scaleToFit(bounds, viewport), LEAST_SCALE, Math.max(1.3, viewport.height / SHORTEST_VIEW));
  const [width, height] = [viewport.width / k, viewport.height / k];
  const whole = grow(bounds, MARGIN);
  // As much of the focus as fits.
  const target = focus.reduce(
    (kept, rect) => {
      const both = union(kept, rect);
      return both.width < width - 4 * MARGIN && both.height < height - 4 * MARGIN ? both : kept;
    },
    focus[0] ?? { ...bounds, width: 0, height: 0 },
  );
  const across = home && home.width + 2 * MARGIN <= width + 1 ? home : target;
  const down = home && home.height + 2 * MARGIN <= height + 1 ? home : target;
  const x = follow(whole.x, whole.width, across.x, across.width, width);
  const y = follow(whole.y, whole.height, down.y, down.height, height);
  return { k, x: Math.round(-x * k), y: Math.round(-y * k) };
}

/** Where a view of `length` starts, along one axis. */
function follow(start: number, extent: number, target: number, targetLength: number, length: number): number {
  if (extent <= length + 0.5) return start + (extent - length) / 2;
  const stride = length * STRIDE;
  const resting = start + Math.round((target + targetLength / 2 - length / 2 - start) / stride) * stride;
  return clamp(
    clamp(resting, target + targetLength + MARGIN - length, target - MARGIN),
    start,
    start + extent - length,
  );
}

/** A camera that the user has set stays as it is, unless the action leaves its view. */
export function keepInView(camera: Camera, focus: Rect | undefined, viewport: Size): Camera {
  if (!focus) return camera;
  const view = viewOf(camera, viewport);
  const { x, y } = centre(focus);
  const { k } = camera;
  return {
    k,
    x: x > view.x && x < view.x + view.width ? camera.x : viewport.width / 2 - x * k,
    y: y > view.y && y < view.y + view.height ? camera.y : viewport.height / 2 - y * k,
  };
}
