import { ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import { Playhead } from "./playhead.ts";
import type { Run } from "./run.ts";
import { isDead } from "./scene.ts";

/**
 * The position of the step that killed a pointer which is dead at the run's end. There is none for one that was
 * dead already when it was first recorded.
 */
export function deathOf(run: Run, pointer: Address): number | undefined {
  const playhead = new Playhead(run);
  const { scene } = playhead;
  // No bisection: an iterator can die, be set on an item again, and die once more.
  for (let position = run.length; position > 0; position--) {
    playhead.seek(position);
    if (scene.read(pointer + ENTITY.kind) !== Kind.pointer) return undefined;
    if (!isDead(scene, pointer)) return position < run.length ? position + 1 : undefined;
  }
  return undefined;
}
