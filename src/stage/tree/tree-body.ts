import { BLOCK, NODE, type Address } from "../../../lib/trace/cells.ts";
import { LEFT, RIGHT, TREE } from "../../../lib/trace/tree-cells.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import { drawEndRow } from "../end-row.ts";
import { bottom, centre, clamp, grow, overlaps, right, shift, type Point, type Rect } from "../geometry.ts";
import { soughtShape, soughtWidth, stackedNodeShape, toneOf } from "../node-shape.ts";
import { emptyContents, type Contents, type NoteShape } from "../picture.ts";
import { isAtItem, tagsBelow } from "../pointers.ts";
import type { Body, Canvas, Drawing } from "../structure.ts";
import { childOf, isRed, parentOf } from "./tree-reading.ts";
import { NOTE_LANE, rectIn, type TreeGrid } from "./tree-grid.ts";
import { rolesIn, type Roles } from "./tree-roles.ts";

/** A note needs so much height, and about so much width for each letter. */
const NOTE = { height: 14, letter: 7.2 };
const SOUGHT_HEIGHT = 19;
const STUB = { across: 14, down: 13 };
const CARET_GAP = 4;

/** One red-black tree at one step. */
export class TreeBody implements Body {
  readonly width: number;
  readonly height: number;
  readonly figuresActive = false;

  readonly #root: Address;
  readonly #roles: Roles;

  constructor(
    private readonly block: Address,
    private readonly scene: Scene,
    private readonly step: Step | undefined,
    private readonly grid: TreeGrid,
    foot: number,
  ) {
    this.width = grid.width;
    this.height = grid.height + foot;
    this.#root = scene.read(block + TREE.root);
    this.#roles = rolesIn(step, scene);
  }

  get figures(): string[] {
    return [`size ${this.scene.read(this.block + BLOCK.size)}`, "round nodes are red"];
  }

  nodeRect(node: Address): Rect | undefined {
    return node && this.scene.read(node + NODE.alive) ? rectIn(this.grid, this.scene, node) : undefined;
  }

  focus(step: Step): Rect[] {
    const node = fieldOf(step, "node");
    const { active, names } = rolesIn(step, this.scene);
    const nodes = [node, ...active, ...names.map(([named]) => named), parentOf(this.scene, node)];
    return nodes.flatMap((each) => this.nodeRect(each) ?? []);
  }

  draw(canvas: Canvas): Drawing {
    const { origin, pointers } = canvas;
    const contents = emptyContents();
    const boxes = new Map<Address, Rect>();
    this.#drawSubtree(this.#root, 0, [-Infinity, Infinity], canvas, boxes, contents);
    if (!this.#root) {
      const at = { x: origin.x + this.width / 2, y: origin.y + NOTE_LANE + 12 };
      contents.notes.push({
        id: `empty:${this.block}`,
        ...at,
        text: "no nodes",
        tone: "quiet",
        anchor: "middle",
      });
    }
    tagsBelow(
      pointers.filter(isAtItem),
      ({ node }) => boxes.get(node),
      origin.x + this.width,
      contents,
      CARET_GAP,
    );
    drawEndRow(this.block, pointers, { ...origin, width: this.width, height: this.height }, contents);
    this.#drawSearch(boxes, origin, contents);
    this.#drawNotes(boxes, origin, contents);
    return contents;
  }

  /** A subtree lies strictly `between` two x. So one that is out of view is left out whole, and no cycle is followed. */
  #drawSubtree(
    node: Address,
    depth: number,
    between: [number, number],
    canvas: Canvas,
    boxes: Map<Address, Rect>,
    into: Contents,
  ): void {
    const { scene, grid, step } = this;
    const { origin, drawn } = canvas;
    const rect = shift(grid.rectOf(node, depth), origin);
    const { x } = centre(rect);
    if (!node || x <= between[0] || x >= between[1]) return;
    if (between[1] < drawn.x - rect.width || between[0] > right(drawn) + rect.width) return;
    if (overlaps(rect, drawn)) {
      const tone = this.#roles.active.includes(node) ? "active" : toneOf(node, step, canvas.pointers);
      const shape = stackedNodeShape(scene, node, rect, grid.letters, grid.showsValues, tone);
      into.nodes.push({ ...shape, colour: isRed(scene, node) ? "red" : "black" });
      boxes.set(node, rect);
    }
    for (const side of [LEFT, RIGHT]) {
      const child = childOf(scene, node, side);
      if (!child) continue;
      const below = shift(grid.rectOf(child, depth + 1), origin);
      const points = [this.#socket(rect, side), { x: centre(below).x, y: below.y }];
      into.arrows.push({
        id: `edge:${child}`,
        tone: this.#roles.links.includes(child) ? "path" : "branch",
        end: "none",
        points,
      });
      this.#drawSubtree(
        child,
        depth + 1,
        side === LEFT ? [between[0], x] : [x, between[1]],
        canvas,
        boxes,
        into,
      );
    }
  }

  #socket(rect: Rect, side: number): Point {
    return { x: centre(rect).x + (side === LEFT ? -3 : 3), y: bottom(rect) };
  }

  /** A link to a missing child. Returns its end. */
  #drawStub(rect: Rect, side: number, into: Contents): Point {
    const start = this.#socket(rect, side);
    const end = { x: start.x + (side === LEFT ? -STUB.across : STUB.across), y: start.y + STUB.down };
    into.arrows.push({ id: `stub:${this.block}:${side}`, tone: "path", end: "bar", points: [start, end] });
    return end;
  }

  /** The key that is looked for goes down the tree, above the node that it is compared with. */
  #drawSearch(boxes: ReadonlyMap<Address, Rect>, origin: Point, into: Contents): void {
    const { scene, step, grid } = this;
    const rect = boxes.get(fieldOf(step, "node"));
    if (!step || !rect || !("key" in step) || step.kind === "compareNext") return;
    if (step.kind === "descend" && !childOf(scene, step.node, step.side))
      this.#drawStub(rect, step.side, into);
    if (grid.headroom < NOTE_LANE || rect.y - NOTE_LANE < origin.y) return;
    const width = soughtWidth(scene, step.key, grid.letters + 2);
    const x = clamp(centre(rect).x - width / 2, origin.x, origin.x + this.width - width);
    const above = { x, y: rect.y - NOTE_LANE, width, height: SOUGHT_HEIGHT };
    if (!into.tags.some((tag) => overlaps(tag, above)))
      into.nodes.push(soughtShape(scene, this.block, step.key, above));
  }

  /** Names each node's part in the step, and the side that is a black node short. A note with no room is left out. */
  #drawNotes(boxes: ReadonlyMap<Address, Rect>, origin: Point, into: Contents): void {
    const { scene } = this;
    const taken: Rect[] = [...into.nodes, ...into.tags];
    const add = (id: string, text: string, tone: NoteShape["tone"], places: Point[]): void => {
      const width = text.length * NOTE.letter;
      for (const { x: wanted, y } of places) {
        const x = clamp(wanted, origin.x + width / 2 - 6, origin.x + this.width - width / 2 + 6);
        const box = { x: x - width / 2, y: y - NOTE.height / 2, width, height: NOTE.height };
        if (taken.some((other) => overlaps(grow(other, 3), box))) continue;
        taken.push(box);
        into.notes.push({ id, x, y, text, tone, anchor: "middle" });
        return;
      }
    };
    // Beside the node, away from its parent, there is no link to cover.
    const around = (node: Address, rect: Rect, text: string): Point[] => {
      const outward = childOf(scene, parentOf(scene, node), LEFT) === node ? -1 : 1;
      const [{ x, y }, reach] = [centre(rect), (rect.width + text.length * NOTE.letter) / 2 + 8];
      return [
        { x: x + outward * reach, y },
        { x: x + outward * 10, y: rect.y - 12 },
        { x: x - outward * reach, y },
        { x, y: bottom(rect) + 12 },
      ];
    };

    const [parent, side] = [TREE.shortParent, TREE.shortSide].map((cell) => scene.read(this.block + cell));
    const [above, short] = [boxes.get(parent), boxes.get(childOf(scene, parent, side))];
    if (above) {
      const text = "−1 black";
      const end = short ? undefined : this.#drawStub(above, side, into);
      const beyond =
        end && [0, 16, 32].map((aside) => ({ x: end.x + (side === LEFT ? -aside : aside), y: end.y + 12 }));
      add(
        `short:${this.block}`,
        text,
        "danger",
        beyond ?? around(childOf(scene, parent, side), short ?? above, text),
      );
    }
    for (const [node, text] of this.#roles.names) {
      const rect = boxes.get(node);
      if (rect) add(`role:${this.block}:${text}`, text, "active", around(node, rect, text));
    }
  }
}
