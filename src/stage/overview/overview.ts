import { BLOCK, ENTITY, HANDLE, Kind, type Address } from "../../../lib/trace/cells.ts";
import type { Playhead } from "../../timeline/playhead.ts";
import type { Scene } from "../../timeline/scene.ts";
import { fieldOf, type Step } from "../../timeline/step.ts";
import type { Body, Room } from "../structure.ts";
import { MOST_PACKED } from "../tree/tree-grid.ts";
import { MOST_IN_DETAIL } from "./threshold.ts";
import { StripOverview } from "./strip-overview.ts";
import { STRIP_READERS, type Strip } from "./strips.ts";
import { TreeOverview } from "./tree-overview.ts";

/** How far back to look for the step that the window goes by. */
const MEMORY = 400;

function stripsOf(block: Address, scene: Scene): Strip[] {
  return STRIP_READERS.get(scene.read(block + ENTITY.kind))?.(scene, block) ?? [];
}

/** A block that a detach is filling has no owner yet, and is drawn as what it is to become. */
function sizeOfOriginal(block: Address, scene: Scene): number {
  if (scene.read(block + BLOCK.owners) || !scene.read(block + BLOCK.ref)) return 0;
  const { handles, nested } = scene.cast();
  const copier = [...handles, ...nested].find((handle) => scene.read(handle + HANDLE.pending) === block);
  return copier ? scene.read(scene.read(copier + HANDLE.block) + BLOCK.size) : 0;
}

export function needsOverview(block: Address, scene: Scene): boolean {
  const size = Math.max(scene.read(block + BLOCK.size), sizeOfOriginal(block, scene));
  if (scene.read(block + ENTITY.kind) === Kind.tree) return size > MOST_PACKED;
  const isLarge = size > MOST_IN_DETAIL.nodes;
  return stripsOf(block, scene).some(({ count }) => isLarge || count > MOST_IN_DETAIL.places);
}

/** The latest step that was at some place in the block. A copy's original goes by the node that was copied. */
function recentStep(block: Address, { run, position }: Playhead): Step | undefined {
  for (let at = position; at > Math.max(0, position - MEMORY); at--) {
    const step = run.stepAt(at);
    if (step?.kind === "copyNode" && step.original === block)
      return { kind: "visit", block, node: step.originalNode };
    if (
      step &&
      fieldOf(step, "block") === block &&
      (fieldOf(step, "node") || ["bucket", "home", "slot"].some((field) => field in step))
    )
      return step;
  }
  return undefined;
}

/** `step` is given only if it is about this block. */
export function overviewOf(block: Address, playhead: Playhead, step: Step | undefined, room: Room): Body {
  const { scene } = playhead;
  const recent = recentStep(block, playhead);
  if (scene.read(block + ENTITY.kind) === Kind.tree)
    return new TreeOverview(block, scene, step, recent, room);
  return new StripOverview(block, scene, step, stripsOf(block, scene), recent, room);
}
