import { interpolateNumber, select, zoom, zoomIdentity, type D3ZoomEvent, type Selection } from "d3";
import { keepInView, viewOf, type Camera } from "../camera.ts";
import { centre, type Size } from "../geometry.ts";
import type { Layout } from "../layout.ts";
import type { Picture, Shape } from "../picture.ts";
import { litBy, spotsIn, type Spot } from "../spots.ts";
import type { Group } from "./layer.ts";
import { Motion } from "./motion.ts";
import { drawPicture } from "./picture-view.ts";

const ZOOM_RANGE: [number, number] = [0.3, 5];
/** A press that strays by no more pixels than this is a click, and no drag. */
const CLICK_SLACK = 5;
const SHAPES = ".frame, .block, .handle, .arrow, .cell, .node, .note, .tag";

/** What stands out, by the ids of shapes. */
export interface Emphasis {
  /** All else is dimmed, while this is in the picture. */
  readonly spotlight?: string;
  /** What a question is about. */
  readonly subject?: string;
  /** Whether a click on a shape would answer that question. */
  readonly isChoice?: (shape: Shape) => boolean;
}

/** Draws layouts into an SVG element, moves between them, and lets the user pan and zoom. */
export class StageView {
  readonly #svg: Selection<SVGSVGElement, unknown, null, undefined>;
  readonly #world: Group;
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent(ZOOM_RANGE).clickDistance(CLICK_SLACK);
  #layout: Layout | undefined;
  #camera: Camera | undefined;
  #motion = new Motion(0);
  /** Whether the user has taken the camera. */
  #manual = false;
  #steering = false;
  #picture: Picture | undefined;
  #viewport: Size | undefined;
  #emphasis: Emphasis = {};
  #marked = false;

  constructor(
    svg: SVGSVGElement,
    private readonly onManual: (manual: boolean) => void,
    private readonly onUnseen: (unseen: Picture["unseen"]) => void,
  ) {
    this.#svg = select(svg);
    this.#world = this.#svg.append("g");
    this.#zoom.on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => {
      if (this.#steering) return;
      this.#setManual(true);
      this.#draw(transform, 0);
    });
    this.#svg.call(this.#zoom).on("dblclick.zoom", null);
  }

  /** Shows a step. Whatever is still moving arrives at once. */
  show(layout: Layout, viewport: Size, duration: number): void {
    this.#layout = layout;
    const camera = this.#manual && this.#camera ? followed(this.#camera, layout, viewport) : layout.camera;
    this.#viewport = viewport;
    this.#steer(this.#withSpotlight(camera), duration);
  }

  /** What can be spotlit at this step. */
  get spots(): Spot[] {
    return this.#picture ? spotsIn(this.#picture) : [];
  }

  /** The node, cell or block that an event is on. */
  shapeAt({ target }: Event): Shape | undefined {
    const element = target instanceof Element && target.closest(".node, .cell, .block, .frame");
    return element ? select<Element, Shape>(element).datum() : undefined;
  }

  emphasise(emphasis: Emphasis): void {
    this.#emphasis = emphasis;
    const camera = this.#camera && this.#withSpotlight(this.#camera);
    if (camera && (camera.x !== this.#camera?.x || camera.y !== this.#camera.y)) this.#steer(camera, 0);
    else this.#mark();
  }

  zoomBy(factor: number): void {
    // An overview is many times deeper than any other picture.
    this.#zoom.scaleBy(this.#svg, this.#layout?.hasOverview ? factor ** 3 : factor);
  }

  /** Moves the picture by so much of the viewport's own units. */
  panBy(x: number, y: number): void {
    const k = this.#camera?.k ?? 1;
    this.#zoom.translateBy(this.#svg, x / k, y / k);
  }

  /** Hands the camera back to the layout. */
  fit(duration: number): void {
    this.#setManual(false);
    if (this.#layout) this.#steer(this.#withSpotlight(this.#layout.camera), duration);
  }

  destroy(): void {
    this.#motion.finish();
    this.#svg.on(".zoom", null);
    this.#world.remove();
  }

  /** A spotlit node stays in view. So does a block, unless the user has taken the camera. */
  #withSpotlight(camera: Camera): Camera {
    const { spotlight } = this.#emphasis;
    if (!spotlight || !this.#layout || !this.#viewport) return camera;
    const onBlock = this.#manual ? undefined : this.#layout.cameraOn(spotlight);
    if (onBlock) return onBlock;
    const spot = spotsIn(this.#layout.picture(camera)).find(({ id }) => id === spotlight);
    return keepInView(camera, spot?.rect, this.#viewport);
  }

  #mark(): void {
    const { spotlight, subject, isChoice } = this.#emphasis;
    if (!spotlight && !subject && !this.#marked) return;
    this.#marked = Boolean(spotlight ?? subject);
    const lit = new Set(spotlight && this.#picture ? litBy(spotlight, this.#picture) : []);
    const flag = (isOn: unknown): string | null => (isOn ? "" : null);
    this.#svg.attr("data-spotlight", flag(lit.size));
    this.#world
      .selectAll<Element, Shape>(`:is(${SHAPES}):not(.ghost, .ghost *)`)
      .attr("data-lit", ({ id }) => flag(lit.has(id)))
      .attr("data-subject", ({ id }) => flag(id === subject))
      .attr("data-choice", (shape) => flag(isChoice?.(shape)));
  }

  #setManual(manual: boolean): void {
    this.#manual = manual;
    this.onManual(manual);
  }

  #steer(camera: Camera, duration: number): void {
    this.#steering = true;
    this.#zoom.transform(this.#svg, zoomIdentity.translate(camera.x, camera.y).scale(camera.k));
    this.#steering = false;
    this.#draw(camera, duration);
  }

  #draw(camera: Camera, duration: number): void {
    if (!this.#layout) return;
    this.#motion.finish();
    const motion = (this.#motion = new Motion(duration));
    const picture = (this.#picture = this.#layout.picture(camera));
    // Panning away from what needed a deep zoom must not pull the camera back.
    this.#zoom.scaleExtent([ZOOM_RANGE[0], Math.max(ZOOM_RANGE[1], picture.deepestZoom, camera.k)]);
    this.onUnseen(picture.unseen);
    drawPicture(this.#world, picture, motion);
    this.#mark();

    const from = this.#camera ?? camera;
    this.#camera = camera;
    const [x, y, k] = (["x", "y", "k"] as const).map((part) => interpolateNumber(from[part], camera[part]));
    motion.add((progress) =>
      this.#world.attr("transform", `translate(${x(progress)},${y(progress)}) scale(${k(progress)})`),
    );
    motion.start();
  }
}

/** The user's camera, on the action. It backs off where this step has less to show at that zoom. */
function followed(camera: Camera, layout: Layout, viewport: Size): Camera {
  const kept = keepInView(camera, layout.focus[0], viewport);
  if (kept.k <= ZOOM_RANGE[1]) return kept;
  const k = Math.min(kept.k, Math.max(ZOOM_RANGE[1], layout.picture(kept).deepestZoom));
  const middle = centre(viewOf(kept, viewport));
  return { k, x: viewport.width / 2 - middle.x * k, y: viewport.height / 2 - middle.y * k };
}
