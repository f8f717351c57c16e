// What the box of a container says, wherever it stands.
import { HANDLE, type Address } from "../../lib/trace/cells.ts";
import type { Cast, Scene } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import { fieldOf, type Step } from "../timeline/step.ts";
import { storedName } from "../timeline/stored-name.ts";
import { thinOut, type Thinned } from "./crowds.ts";
import { HANDLE_HEIGHT } from "./frames.ts";
import type { ArrowShape, HandleShape } from "./picture.ts";
import { LETTER_WIDTH, fit, measure } from "./text.ts";

const PADDING = 10;
/** Names are set larger than labels. */
const NAME_LETTER_WIDTH = 9;

const UNNAMED = {
  plain: "unnamed",
  loop: "loop's copy",
  iterator: "iterator's copy",
  working: "working copy",
  stored: "stored",
};

export interface Moment {
  readonly scene: Scene;
  readonly cast: Cast;
  readonly step: Step | undefined;
}

/** The containers that get a box at one step. */
export type Lineup = Moment & Thinned;

export function lineupOf(scene: Scene, cast: Cast, step: Step | undefined): Lineup {
  return { scene, cast, step, ...thinOut(scene, cast.handles, activeHandle(scene, step)) };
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

function boxOf(handle: Address, name: string, type: string): Omit<HandleShape, "names" | "title" | "tone"> {
  const width = Math.ceil(
    2 * PADDING + Math.max(measure(name) * NAME_LETTER_WIDTH, measure(type) * LETTER_WIDTH),
  );
  return { id: `handle:${handle}`, x: 0, y: 0, width, height: HANDLE_HEIGHT, name, type };
}

function crowdShape(block: Address, count: number): HandleShape {
  const name = `${count.toLocaleString("en")} more`;
  return {
    ...boxOf(block, name, "copies"),
    names: [],
    title: `${name} containers share this block`,
    tone: "plain",
  };
}

/** A box at the origin, no wider than `most`. Element types that do not fit are left out. */
export function handleShape(handle: Address, { scene, cast, step }: Moment, most: number): HandleShape {
  const names = cast.namesOf(handle).map(({ text }) => text);
  const [wholeName, wholeType] = [
    nameText(names) || storedName(handle, scene, cast) || UNNAMED[scene.roleOf(handle)],
    scene.textAt(handle + HANDLE.type),
  ];
  const inside = most - 2 * PADDING;
  const name = fit(wholeName, Math.floor(inside / NAME_LETTER_WIDTH));
  const type = measure(wholeType) * LETTER_WIDTH <= inside ? wholeType : scene.textAt(handle + HANDLE.family);
  const disposed = scene.read(handle + HANDLE.disposed) !== 0;
  return {
    ...boxOf(handle, name, type),
    names,
    title: `${wholeName}: ${wholeType}${disposed ? " (disposed)" : ""}`,
    tone: disposed ? "disposed" : handle === activeHandle(scene, step) ? "active" : "plain",
  };
}

/** The box of one entry in a lineup: a container, or a crowd of them. */
export function lineupShape(handle: Address, lineup: Lineup, most: number): HandleShape {
  const crowd = lineup.crowds.get(handle);
  return crowd === undefined ? handleShape(handle, lineup, most) : crowdShape(handle, crowd);
}

/** Where a container's arrows lead. The block 0 stands for its pointer to nothing. */
export function arrowsOf(
  handle: Address,
  { scene, cast, step, crowds }: Lineup,
): { id: string; block: Address; tone: ArrowShape["tone"] }[] {
  if (crowds.has(handle)) return [{ id: `arrow:${handle}`, block: handle, tone: "owner" }];
  const [block, pending, disposed] = [HANDLE.block, HANDLE.pending, HANDLE.disposed].map((cell) =>
    scene.read(handle + cell),
  );
  if (!block) return disposed ? [] : [{ id: `null:${handle}`, block, tone: "link" }];
  // The name of a stored container is no further owner.
  const tone = cast.nested.includes(handle)
    ? "faint"
    : fieldOf(step, "handle") === handle && !pending
      ? "active"
      : "owner";
  const own = { id: `arrow:${handle}`, block, tone } as const;
  return pending ? [own, { id: `pending:${handle}`, block: pending, tone: "pending" }] : [own];
}
