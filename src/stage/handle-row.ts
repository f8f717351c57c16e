// The containers themselves: a row of boxes above the blocks, each with its arrow.
import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import type { Cast, Scene } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import { storedName } from "../timeline/stored-name.ts";
import { ARROW_BAND, BLOCK_TOP, HANDLE_HEIGHT } from "./arrangement.ts";
import { bottom, right, type Rect } from "./geometry.ts";
import type { ArrowShape, BlockShape, HandleShape } from "./picture.ts";
import { LETTER_WIDTH, fit, measure } from "./text.ts";

const GAP = 10;
const PADDING = 10;
/** Names are set larger than labels. */
const NAME_LETTER_WIDTH = 9;
const ARROW_INSET = 26;
const LANES = 3;

const UNNAMED = {
  plain: "unnamed",
  loop: "loop's copy",
  iterator: "iterator's copy",
  working: "working copy",
  stored: "stored",
};

export interface HandleRow {
  readonly scene: Scene;
  readonly cast: Cast;
  readonly step: Step | undefined;
  /** The part of the picture that the row should stay within. */
  readonly span: { readonly left: number; readonly right: number };
  /** Where a handle would like to stand. */
  homeOf(handle: Address): number;
}

function activeHandle(scene: Scene, step: Step | undefined): Address {
  if (step?.kind === "bind" || step?.kind === "unbind") return step.target;
  return fieldOf(step, "handle") || scene.read(ROOT.receiver);
}

/** The same name in several frames of a recursion is counted. */
function nameText(names: readonly string[]): string {
  const counted = [...new Set(names)].map((name) => {
    const count = names.filter((other) => other === name).length;
    return count > 1 ? `${name} ×${count}` : name;
  });
  return counted.join(", ");
}

export function layOutHandles({ scene, cast, step, span, homeOf }: HandleRow): Map<Address, HandleShape> {
  const active = activeHandle(scene, step);
  const handles = cast.handles.map((handle) => {
    const names = cast.namesOf(handle).map(({ text }) => text);
    const name = nameText(names) || storedName(handle, scene, cast) || UNNAMED[scene.roleOf(handle)];
    return { handle, names, name, type: scene.textAt(handle + HANDLE.type), home: homeOf(handle) };
  });
  handles.sort((a, b) => a.home - b.home);

  const sized = (short: boolean): { name: string; type: string; width: number }[] =>
    handles.map((handle) => {
      const name = fit(handle.name, short ? 15 : 24);
      const type = short ? handle.type.replace(/<.*/, "") : fit(handle.type, 30);
      return {
        name,
        type,
        width: Math.ceil(
          2 * PADDING + Math.max(measure(name) * NAME_LETTER_WIDTH, measure(type) * LETTER_WIDTH),
        ),
      };
    });
  const total = (boxes: { width: number }[]): number =>
    boxes.reduce((sum, { width }) => sum + width + GAP, -GAP);
  const boxes = sized(total(sized(false)) > span.right - span.left);

  const shapes = new Map<Address, HandleShape>();
  let [x, remaining] = [-Infinity, total(boxes)];
  handles.forEach(({ handle, names, name, type, home }, index) => {
    // Those whose block is in view make way to the left, so that the last of them is in view too.
    const squeezed = home >= span.left && handles[handles.length - 1].home < span.right;
    x = Math.max(x, squeezed ? Math.max(span.left, Math.min(home, span.right - remaining)) : home);
    const disposed = scene.read(handle + HANDLE.disposed) !== 0;
    shapes.set(handle, {
      id: `handle:${handle}`,
      ...boxes[index],
      x,
      y: 0,
      height: HANDLE_HEIGHT,
      names,
      title: `${name}: ${type}${disposed ? " (disposed)" : ""}`,
      tone: disposed ? "disposed" : handle === active ? "active" : "plain",
    });
    x += boxes[index].width + GAP;
    remaining -= boxes[index].width + GAP;
  });
  return shapes;
}

/** An arrow goes straight down where it can, and else along a lane of its own to the nearer corner of its block. */
export function layOutArrows(
  scene: Scene,
  step: Step | undefined,
  handles: ReadonlyMap<Address, HandleShape>,
  blocks: ReadonlyMap<Address, BlockShape>,
  nested: readonly Address[],
): ArrowShape[] {
  const arrows: ArrowShape[] = [];
  const arrivals: number[] = [];
  const starts = [...handles.values()].map(({ x }) => x + ARROW_INSET);
  let bends = 0;

  function route(id: string, x: number, from: Rect, block: BlockShape, tone: ArrowShape["tone"]): void {
    if (block.y > BLOCK_TOP) return routeToSide(id, x, from, block, tone);
    const { left, right: end } = block.header;
    let target = x;
    if (x < left + 12 || x > end - 12) {
      const direction = x < left + 12 ? 1 : -1;
      target = direction > 0 ? left + ARROW_INSET : end - ARROW_INSET;
      const isTaken = (other: number): boolean => Math.abs(other - target) < 12;
      while ((arrivals.some(isTaken) || starts.some(isTaken)) && target > left + 12 && target < end - 12)
        target += 14 * direction;
    }
    const lane = bottom(from) + (target === x ? ARROW_BAND / 2 : 11 - 3.5 * (bends++ % LANES));
    arrivals.push(target);
    arrows.push({
      id,
      tone,
      points: [
        { x, y: bottom(from) },
        { x, y: lane },
        { x: target, y: lane },
        { x: target, y: block.y },
      ],
    });
  }

  /** A block that stands below another is reached through the gap beside its column. */
  function routeToSide(id: string, x: number, from: Rect, block: Rect, tone: ArrowShape["tone"]): void {
    const turn = bends++ % LANES;
    const [lane, gap, y] = [bottom(from) + 11 - 3.5 * turn, block.x - 14 - 4 * turn, block.y + 8];
    const corners = [
      [x, bottom(from)],
      [x, lane],
      [gap, lane],
      [gap, y],
      [block.x, y],
    ];
    arrows.push({ id, tone, points: corners.map(([across, down]) => ({ x: across, y: down })) });
  }

  for (const [handle, shape] of handles) {
    const [block, pending] = [HANDLE.block, HANDLE.pending].map((cell) =>
      blocks.get(scene.read(handle + cell)),
    );
    const x = shape.x + ARROW_INSET;
    if (block)
      route(
        `arrow:${handle}`,
        x,
        shape,
        block,
        // The name of a stored container is no further owner.
        nested.includes(handle)
          ? "faint"
          : fieldOf(step, "handle") === handle && !pending
            ? "active"
            : "owner",
      );
    else if (shape.tone !== "disposed" && !scene.read(handle + HANDLE.block)) {
      arrows.push({
        id: `null:${handle}`,
        tone: "link",
        end: "bar",
        points: [
          { x, y: bottom(shape) },
          { x, y: bottom(shape) + 13 },
        ],
      });
    }
    if (pending) route(`pending:${handle}`, right(shape) - ARROW_INSET, shape, pending, "pending");
  }
  return arrows;
}
