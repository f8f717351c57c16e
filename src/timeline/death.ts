import { ENTITY, Kind, type Address } from "../../lib/trace/cells.ts";
import type { Run } from "./run.ts";
import { Scene, isDead } from "./scene.ts";

/** A scene that notes which cells are read. */
class WatchedScene extends Scene {
  readonly addresses = new Set<Address>();

  override read(address: Address): number {
    this.addresses.add(address);
    return super.read(address);
  }
}

/**
 * The position of the step that killed a pointer which is dead at the run's end. There is none for one that was
 * dead already when it was first recorded.
 */
export function deathOf(run: Run, pointer: Address): number | undefined {
  const scene = new WatchedScene(run.texts);
  const changes = new Map<Address, number>();
  // No bisection: an iterator can die, be set on an item again, and die once more.
  for (let position = run.length; position > 0;) {
    run.flip(scene.memory.position, position, scene);
    scene.addresses.clear();
    if (scene.read(pointer + ENTITY.kind) !== Kind.pointer) return undefined;
    if (!isDead(scene, pointer)) return position < run.length ? position + 1 : undefined;
    // The verdict holds back to the last step that changed one of the cells that it rests on.
    for (const address of scene.addresses)
      if ((changes.get(address) ?? Infinity) > position)
        changes.set(address, scene.memory.lastChange(address));
    position = Math.max(...Array.from(scene.addresses, (address) => changes.get(address) ?? 0)) - 1;
  }
  return undefined;
}
