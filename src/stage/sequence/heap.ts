// The heap of a heap sort, as a tree below its container.
import type { Address } from "../../../lib/trace/cells.ts";
import { HEAP, HEAP_NODE, SEQUENCE } from "../../../lib/trace/sequence-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import type { Step } from "../../timeline/step.ts";
import { bottom, centre, right, shift, type Point, type Rect, type Size } from "../geometry.ts";
import { nodeShape, nodeWidth, toneInStep } from "../node-shape.ts";
import { trailArrow, type Contents } from "../picture.ts";
import type { Canvas } from "../structure.ts";

const NODE_HEIGHT = 21;
const LEVEL_PITCH = 36;
const TOP = 14;

export class HeapGrid implements Size {
  readonly width: number;
  readonly height: number;
  readonly #levels: number;
  readonly #nodeWidth: number;

  /** It lies below what has the size `above`. */
  constructor(
    capacity: number,
    private readonly letters: number,
    private readonly above: Size,
  ) {
    this.#levels = capacity > 0 ? Math.floor(Math.log2(capacity)) + 1 : 0;
    this.#nodeWidth = nodeWidth({ key: letters, value: 0 }) + 4;
    this.width = Math.max(above.width, this.#levels && 2 ** (this.#levels - 1) * (this.#nodeWidth + 4));
    this.height = above.height + (this.#levels && TOP + (this.#levels - 1) * LEVEL_PITCH + NODE_HEIGHT);
  }

  /** Where a step in the heap acts. */
  focus(step: Step, scene: Scene): Rect[] {
    if (step.kind === "takeFromHeap") return [this.#rectAt(0)];
    const inHeap = step.kind === "addToHeap" || step.kind === "compareInHeap" || step.kind === "swapInHeap";
    return inHeap ? [this.#rectAt(scene.read(step.node + HEAP_NODE.place))] : [];
  }

  /** `itemRect` gives an item's place in the picture. */
  draw(
    block: Address,
    scene: Scene,
    step: Step | undefined,
    { origin, drawn }: Canvas,
    itemRect: (node: Address) => Rect | undefined,
    into: Contents,
  ): void {
    const heap = scene.read(block + SEQUENCE.heap);
    if (!heap) return;
    const at = (place: number): Rect => shift(this.#rectAt(place), origin);
    const size = scene.read(heap + HEAP.size);
    const root = at(0);
    into.notes.push({
      id: `heap:${block}`,
      x: root.x - 8,
      y: centre(root).y,
      text: "heap",
      tone: "plain",
      anchor: "end",
    });
    for (let level = 0; level < this.#levels; level++) {
      const [first, pitch] = [2 ** level - 1, this.width / 2 ** level];
      const end = Math.min(size, 2 * first + 1, first + Math.ceil((right(drawn) - origin.x) / pitch));
      for (let place = first + Math.max(0, Math.floor((drawn.x - origin.x) / pitch)); place < end; place++) {
        const [node, rect] = [scene.read(heap + HEAP.cells + place), at(place)];
        const shape = nodeShape(
          scene,
          node,
          rect,
          { key: this.letters, value: 0 },
          toneInStep(node, step) ?? "plain",
          undefined,
        );
        const source = step?.kind === "addToHeap" && step.node === node ? itemRect(step.original) : undefined;
        into.nodes.push(source ? { ...shape, origin: { x: source.x, y: source.y } } : shape);
        if (source)
          into.arrows.push(trailArrow(`copy:${node}`, { from: source, to: rect, leaves: "bottom" }));
        if (place === 0) continue;
        const points: Point[] = [foot(at((place - 1) >> 1)), { x: centre(rect).x, y: rect.y }];
        into.arrows.push({ id: `heap:${heap}:${place}`, tone: "branch", end: "none", points });
      }
    }
    const target = step?.kind === "takeFromHeap" && itemRect(step.target);
    if (!target) return;
    const [start, goal] = [{ x: centre(root).x, y: root.y }, foot(target)];
    const points = [start, { ...start, y: start.y - 30 }, { ...goal, y: goal.y + 30 }, goal];
    into.arrows.push({ id: `take:${step.node}`, tone: "trail", curved: true, points });
  }

  #rectAt(place: number): Rect {
    const level = Math.floor(Math.log2(Math.max(0, place) + 1));
    const middle = ((place + 1.5 - 2 ** level) * this.width) / 2 ** level;
    const y = this.above.height + TOP + level * LEVEL_PITCH;
    return { x: middle - this.#nodeWidth / 2, y, width: this.#nodeWidth, height: NODE_HEIGHT };
  }
}

function foot(rect: Rect): Point {
  return { x: centre(rect).x, y: bottom(rect) };
}
