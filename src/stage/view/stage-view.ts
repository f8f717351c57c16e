import { interpolateNumber, select, zoom, zoomIdentity, type D3ZoomEvent, type Selection } from "d3";
import { keepInView, type Camera } from "../camera.ts";
import type { Size } from "../geometry.ts";
import type { Layout } from "../layout.ts";
import type { Picture } from "../picture.ts";
import { arrowView } from "./arrow-view.ts";
import { blockView, frameView, handleView } from "./block-views.ts";
import { tagView } from "./content-views.ts";
import { drawLayer, type Group } from "./layer.ts";
import { Motion } from "./motion.ts";

const ZOOM_RANGE: [number, number] = [0.3, 5];
const LAYERS = ["frames", "trails", "blocks", "owners", "handles", "strays"] as const;

/** Draws layouts into an SVG element, moves between them, and lets the user pan and zoom. */
export class StageView {
  readonly #svg: Selection<SVGSVGElement, unknown, null, undefined>;
  readonly #world: Group;
  readonly #layers: Record<(typeof LAYERS)[number], Group>;
  readonly #zoom = zoom<SVGSVGElement, unknown>().scaleExtent(ZOOM_RANGE);
  #layout: Layout | undefined;
  #camera: Camera | undefined;
  #motion = new Motion(0);
  /** Whether the user has taken the camera. */
  #manual = false;
  #steering = false;

  constructor(
    svg: SVGSVGElement,
    private readonly onManual: (manual: boolean) => void,
    private readonly onUnseen: (unseen: Picture["unseen"]) => void,
  ) {
    this.#svg = select(svg);
    this.#world = this.#svg.append("g");
    const layers = LAYERS.map((name) => [name, this.#world.append("g").attr("class", name)]);
    this.#layers = Object.fromEntries(layers) as Record<(typeof LAYERS)[number], Group>;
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
    const camera =
      this.#manual && this.#camera ? keepInView(this.#camera, layout.focus[0], viewport) : layout.camera;
    this.#steer(camera, duration);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#svg, factor);
  }

  /** Moves the picture by so much of the viewport's own units. */
  panBy(x: number, y: number): void {
    const k = this.#camera?.k ?? 1;
    this.#zoom.translateBy(this.#svg, x / k, y / k);
  }

  /** Hands the camera back to the layout. */
  fit(duration: number): void {
    this.#setManual(false);
    if (this.#layout) this.#steer(this.#layout.camera, duration);
  }

  destroy(): void {
    this.#motion.finish();
    this.#svg.on(".zoom", null);
    this.#world.remove();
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
    const picture = this.#layout.picture(camera);
    this.onUnseen(picture.unseen);
    const layers = this.#layers;
    drawLayer(layers.frames, frameView, picture.blocks, motion);
    drawLayer(layers.trails, arrowView, picture.trails, motion);
    drawLayer(layers.blocks, blockView, picture.blocks, motion);
    drawLayer(layers.owners, arrowView, picture.arrows, motion);
    drawLayer(layers.handles, handleView, picture.handles, motion);
    drawLayer(layers.strays, tagView, picture.tags, motion);

    const from = this.#camera ?? camera;
    this.#camera = camera;
    const [x, y, k] = (["x", "y", "k"] as const).map((part) => interpolateNumber(from[part], camera[part]));
    motion.add((progress) =>
      this.#world.attr("transform", `translate(${x(progress)},${y(progress)}) scale(${k(progress)})`),
    );
    motion.start();
  }
}
