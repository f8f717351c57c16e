// From the scene at one step to shapes. Pure: the same run, step and viewport give the same picture.
import { BLOCK, HANDLE, POINTER, ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import type { Playhead } from "../timeline/playhead.ts";
import { itemAt, type Cast } from "../timeline/scene.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import { arrange } from "./arrangement.ts";
import { frame, viewOf, type Camera } from "./camera.ts";
import { BLOCK_TOP, GUTTER, HANDLE_HEIGHT, HEADER, MARGIN } from "./frames.ts";
import { clamp, grow, overlaps, right, shift, union, type Rect } from "./geometry.ts";
import { arrowsFromColumn, handleColumn } from "./handle-column.ts";
import { arrowsFromRow, handleRow } from "./handle-row.ts";
import { lineupOf, type Lineup } from "./handle-shapes.ts";
import { nestedArrow } from "./nested-arrows.ts";
import { needsOverview } from "./overview/overview.ts";
import {
  trailArrow,
  type ArrowShape,
  type BlockShape,
  type HandleShape,
  type Picture,
  type Trail,
} from "./picture.ts";
import type { Arrangement, PlacedBlock } from "./placement.ts";
import { pointersIn, tagRow, type PointerView } from "./pointers.ts";
import type { Viewport } from "./structure.ts";
import type { Survey } from "./survey.ts";
import { fit } from "./text.ts";

/** The top right corner of the view is left to the camera's buttons, and to the switch for the spans. */
const CORNER = { height: 35, camera: 104, spans: 80 };
/** How far back to look for the place of the action, at a step that has none. */
const FOCUS_MEMORY = 60;
/** A picture up to this many views in area is drawn whole. Of a larger one, only what is near the view. */
const DRAWN_WHOLE = 6;

/** The layout of one step. `picture` can be asked for any camera. */
export class Layout {
  /** Where the step acts. The first matters most. */
  readonly focus: readonly Rect[];
  /** The camera that fits the picture, or else follows the action. */
  readonly camera: Camera;
  readonly bounds: Rect;
  readonly #arrangement: Arrangement;
  readonly #lineup: Lineup;
  readonly #present: ReadonlyMap<Address, PlacedBlock>;

  constructor(
    private readonly playhead: Playhead,
    private readonly cast: Cast,
    private readonly survey: Survey,
    private readonly viewport: Viewport,
  ) {
    this.#lineup = lineupOf(playhead.scene, cast, playhead.step);
    this.#arrangement = arrange(playhead, cast, survey, viewport);
    this.#present = new Map(
      this.#arrangement.blocks.filter(({ present }) => present).map((placed) => [placed.block, placed]),
    );
    this.focus = this.#findFocus();
    const { bounds } = this.#arrangement;
    const roomy = viewOf(frame(bounds, [], viewport), viewport);
    // Handles may use the whole view, and widen the picture only beyond that.
    const row = [
      ...this.#handles({
        ...bounds,
        width: Math.max(bounds.width, roomy.width - 2 * MARGIN - this.#cornerWidth),
      }).values(),
    ];
    this.bounds = row.reduce<Rect>(union, bounds);
    this.camera = frame(this.bounds, this.focus, viewport, this.#blockInFocus());
  }

  /** The camera that follows one block, by the id of its shape, and the action only within it. */
  cameraOn(id: string): Camera | undefined {
    const home = [...this.#present.values()].find(({ block }) => id === `block:${block}`)?.frame;
    if (!home) return undefined;
    // A block that is too large is shown from its header on.
    const view = viewOf(this.camera, this.viewport);
    const corner = {
      ...home,
      width: Math.min(home.width, view.width - 2 * MARGIN),
      height: Math.min(home.height, view.height - 2 * MARGIN),
    };
    const within = this.focus.filter((rect) => overlaps(rect, home));
    return frame(this.bounds, within.length > 0 ? within : [corner], this.viewport, home);
  }

  get hasOverview(): boolean {
    return [...this.#present.keys()].some((block) => needsOverview(block, this.playhead.scene));
  }

  /** Whether there are probing tables, and all of them too large to show their spans. */
  get hidesSpans(): boolean {
    const { scene } = this.playhead;
    const tables = [...this.#present.keys()].filter(
      (block) => scene.read(block + ENTITY.kind) === Kind.probingTable,
    );
    return tables.length > 0 && tables.every((block) => needsOverview(block, scene));
  }

  picture(camera: Camera): Picture {
    const { scene, step } = this.playhead;
    const view = viewOf(camera, this.viewport);
    const isSmall = this.bounds.width * this.bounds.height < DRAWN_WHOLE * view.width * view.height;
    const drawn = isSmall ? union(this.bounds, view) : grow(view, view.width / 3);
    const pointers = pointersIn(scene, this.cast, step);
    const blocks = new Map<Address, BlockShape>();
    let trail = this.#copyTrail(step);
    let deepestZoom = 0;
    for (const placed of this.#present.values()) {
      if (!overlaps(placed.frame, drawn)) continue;
      const own = pointers.filter(({ block }) => block === placed.block);
      const {
        trail: ownTrail,
        deepestZoom: ownZoom = 0,
        ...contents
      } = placed.body.draw({
        origin: placed.origin,
        view,
        zoom: camera.k,
        drawn,
        pointers: own,
      });
      trail ??= ownTrail;
      deepestZoom = Math.max(deepestZoom, ownZoom);
      const traveller = contents.nodes.findIndex(({ id }) => id === `node:${fieldOf(step, "node")}`);
      if (trail && traveller >= 0)
        contents.nodes[traveller] = {
          ...contents.nodes[traveller],
          origin: { x: trail.from.x, y: trail.from.y },
        };
      blocks.set(placed.block, { ...this.#blockShape(placed, view), contents });
    }
    const handles = this.#handles(this.#spanIn(view));
    const row = [...handles.values()];
    const frames = Array.from(this.#present.values(), (placed) => placed.frame);
    return {
      blocks: [...blocks.values()],
      handles: row.filter((handle) => overlaps(handle, drawn)),
      arrows: (this.#arrangement.sideways ? arrowsFromColumn : arrowsFromRow)(this.#lineup, handles, blocks),
      trails: [
        ...this.#nestedArrows(),
        ...(trail ? [trailArrow(`trail:${fieldOf(step, "node")}`, trail)] : []),
      ],
      tags: this.#strays(pointers, Math.max(view.x, 0, ...row.map(right))),
      deepestZoom,
      unseen: {
        left: frames.filter((each) => right(each) < view.x + Math.min(each.width, view.width) / 2).length,
        right: frames.filter((each) => each.x > right(view) - Math.min(each.width, view.width) / 2).length,
      },
    };
  }

  get #cornerWidth(): number {
    return CORNER.camera + (this.survey.hasSpans ? CORNER.spans : 0);
  }

  /** The part of the picture's width that is in view. */
  #spanIn(view: Rect): Rect {
    const x = Math.max(0, view.x + MARGIN - 1);
    return {
      ...view,
      x,
      width:
        Math.min(
          right(this.bounds),
          right(view) - MARGIN - (view.y > -CORNER.height ? this.#cornerWidth : 0),
        ) - x,
    };
  }

  /** A handle stands by its block. It waits until its arrow has swung over, and one without a block stays where it began. */
  #handles(span: Rect): Map<Address, HandleShape> {
    const { scene, step } = this.playhead;
    const homeOf = (handle: Address): Rect | undefined => {
      if (this.#lineup.crowds.has(handle)) return this.#present.get(handle)?.frame;
      const isItsStep = fieldOf(step, "handle") === handle;
      const left =
        isItsStep && (step?.kind === "swing" ? step.original : step?.kind === "release" && step.block);
      const placed = this.#present.get(left || scene.read(handle + HANDLE.block));
      return (placed ?? this.#arrangement.blocks.find(({ column }) => column === this.survey.homeOf(handle)))
        ?.frame;
    };
    if (this.#arrangement.sideways)
      return handleColumn(this.#lineup, (handle) => homeOf(handle)?.y ?? GUTTER.top);
    return handleRow(this.#lineup, span, (handle) => {
      const frame = homeOf(handle);
      return frame ? clamp(span.x, frame.x, right(frame) - HEADER.narrow.width) : span.x;
    });
  }

  #strays(pointers: readonly PointerView[], x: number): Picture["tags"] {
    const strays = pointers.filter(({ block }) => !this.#present.has(block));
    return tagRow(
      strays,
      { x: x + MARGIN, y: (this.#arrangement.sideways ? GUTTER.top : HANDLE_HEIGHT) / 2 },
      200,
    );
  }

  #blockShape(
    { block, frame, body, header, figures }: PlacedBlock,
    view: Rect,
  ): Omit<BlockShape, "contents"> {
    const { scene, step } = this.playhead;
    const { stacked, width: headerWidth } = header;
    const serial = scene.read(block + BLOCK.serial);
    const ref = scene.read(block + BLOCK.ref);
    const left = clamp(view.x, frame.x, right(frame) - headerWidth);
    const aboutRef = step && "ref" in step && ("original" in step ? step.original : step.block) === block;
    const building = [...this.cast.handles, ...this.cast.nested].some(
      (handle) => scene.read(handle + HANDLE.pending) === block,
    );
    const freed = ref === 0 && !(step?.kind === "release" && step.block === block);
    return {
      id: `block:${block}`,
      ...frame,
      title: serial ? `Block ${serial}` : fit(this.cast.namesOf(block).at(-1)?.text ?? "Stream", 12),
      serial,
      ref,
      tone: freed ? "freed" : building ? "building" : "plain",
      header: { left, right: clamp(right(view), left + headerWidth, right(frame)), stacked },
      figures: freed ? "freed" : figures,
      active: aboutRef ? "ref" : body.figuresActive ? "figures" : undefined,
    };
  }

  #nodeRect(block: Address, node: Address): Rect | undefined {
    const placed = this.#present.get(block);
    const rect = placed?.body.nodeRect(node);
    return placed && rect && shift(rect, placed.origin);
  }

  #nestedArrows(): ArrowShape[] {
    const { scene, step } = this.playhead;
    return this.cast.nested.flatMap((handle) => {
      const [holder, node, pending] = [HANDLE.holder, HANDLE.holderNode, HANDLE.pending].map((cell) =>
        scene.read(handle + cell),
      );
      const [from, fromBelow] = [
        this.#nodeRect(holder, node),
        this.#present.get(holder)?.body.outlet === "bottom",
      ];
      const tone = fieldOf(step, "handle") === handle && !pending ? "active" : "owner";
      const targets = [
        ["arrow", scene.read(handle + HANDLE.block), tone],
        ["pending", pending, "pending"],
      ] as const;
      return targets.flatMap(([name, block, own]) => {
        const to = this.#present.get(block)?.frame;
        return from && to ? nestedArrow(`nested:${name}:${handle}`, from, to, fromBelow, own) : [];
      });
    });
  }

  #copyTrail(step: Step | undefined): Trail | undefined {
    if (step?.kind !== "copyNode") return undefined;
    const [from, to] = [
      this.#nodeRect(step.original, step.originalNode),
      this.#nodeRect(step.block, step.node),
    ];
    return from && to && { from, to, leaves: "top" };
  }

  /** With the handles above it. */
  #blockInFocus(): Rect | undefined {
    const [action] = this.focus;
    const found = action && [...this.#present.values()].find(({ frame }) => overlaps(frame, action))?.frame;
    return found && union(found, { ...found, y: Math.max(0, found.y - BLOCK_TOP) });
  }

  #findFocus(): Rect[] {
    const { run, position, scene, step: now } = this.playhead;
    if (now?.kind === "bind" && scene.read(now.target + ENTITY.kind) === Kind.pointer) {
      const rect = this.#nodeRect(scene.read(now.target + POINTER.block), itemAt(scene, now.target));
      if (rect) return [rect];
    }
    for (let at = position; at > Math.max(0, position - FOCUS_MEMORY); at--) {
      const step = run.stepAt(at);
      const placed = this.#present.get(fieldOf(step, "block"));
      // A block that has been freed is no place to stay.
      if (!step || !placed || (at < position && scene.read(placed.block + BLOCK.ref) === 0)) continue;
      const rects = placed.body.focus(step).map((rect) => shift(rect, placed.origin));
      const corner = {
        ...placed.frame,
        y: placed.frame.y - BLOCK_TOP,
        width: placed.header.width,
        height: BLOCK_TOP + placed.header.height,
      };
      const original = this.#copyTrail(step)?.from;
      return rects.length > 0 ? rects.concat(original ?? []) : [corner];
    }
    return [];
  }
}
