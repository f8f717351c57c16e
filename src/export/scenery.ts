// Lays out a whole step for paper or a file, where there is no camera to follow the action.
import type { Camera } from "../stage/camera.ts";
import { MARGIN, scaleToFit } from "../stage/frames.ts";
import { centre, clamp, grow, type Rect, type Size } from "../stage/geometry.ts";
import { Layout } from "../stage/layout.ts";
import type { Picture } from "../stage/picture.ts";
import type { Survey } from "../stage/survey.ts";
import { LEAST_SCALE } from "../stage/text.ts";
import type { Playhead } from "../timeline/playhead.ts";
import type { Cast } from "../timeline/scene.ts";

/** The stages to try, the preferred one first, and the size beyond which a picture is cut. */
export interface Format {
  readonly stages: readonly Size[];
  readonly most: Size;
}

const PAGE_STAGES = [
  { width: 857, height: 525 },
  { width: 857, height: 800 },
  { width: 1000, height: 1150 },
];

export const FOR_A_FILE: Format = {
  stages: [...PAGE_STAGES, { width: 1600, height: 1150 }, { width: 2600, height: 1800 }],
  most: { width: 8000, height: 4000 },
};
/** Its first stage is low enough for two to a page. A picture beyond `most` would have labels under 5 pt. */
export const FOR_PAPER: Format = {
  stages: [{ width: 857, height: 420 }, ...PAGE_STAGES],
  most: { width: 1300, height: 1500 },
};

export interface Scenery {
  readonly picture: Picture;
  /** The part to show, if the picture is too large to be shown whole. */
  readonly cut?: Rect;
}

export interface Subject {
  readonly playhead: Playhead;
  readonly cast: Cast;
  readonly survey: Survey;
  readonly showSpans: boolean;
}

/** Takes the smallest stage that holds the whole picture and cuts the fewest labels. */
export function sceneryOf({ playhead, cast, survey, showSpans }: Subject, { stages, most }: Format): Scenery {
  const layOut = (stage: Size): Layout => new Layout(playhead, cast, survey, { ...stage, showSpans });
  let best: { picture: Picture; cutLabels: number } | undefined;
  for (const stage of stages) {
    const layout = layOut(stage);
    if (scaleToFit(layout.bounds, stage) < LEAST_SCALE) continue;
    const picture = layout.picture(layout.camera);
    const cutLabels = countCutLabels(picture);
    if (!best || cutLabels < best.cutLabels) best = { picture, cutLabels };
    if (cutLabels === 0) break;
  }
  if (best) return { picture: best.picture };

  const stage = stages[stages.length - 1];
  const layout = layOut(stage);
  const whole = grow(layout.bounds, MARGIN);
  const part = partAround(layout.focus[0] ?? { ...whole, width: 0, height: 0 }, whole, most);
  const isWhole = part.width === whole.width && part.height === whole.height;
  return { picture: layout.picture(cameraOver(part, stage)), cut: isWhole ? undefined : part };
}

/** A tight packing shortens labels, or leaves the values out. */
function countCutLabels({ blocks }: Picture): number {
  const nodes = blocks.flatMap(({ contents }) => contents.nodes);
  return nodes.filter(
    ({ key, value, title }) => (key + value).includes("…") || (!value && title.includes(" → ")),
  ).length;
}

function partAround(focus: Rect, whole: Rect, most: Size): Rect {
  const [width, height] = [Math.min(whole.width, most.width), Math.min(whole.height, most.height)];
  const { x, y } = centre(focus);
  return {
    x: clamp(x - width / 2, whole.x, whole.x + whole.width - width),
    y: clamp(y - height / 2, whole.y, whole.y + whole.height - height),
    width,
    height,
  };
}

function cameraOver(part: Rect, stage: Size): Camera {
  const k = Math.min(stage.width / part.width, stage.height / part.height);
  return { k, x: -part.x * k, y: -part.y * k };
}
