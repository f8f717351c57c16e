// A block with very many owners is drawn with its first few, those that a step is about, and one box for the rest.
import { BLOCK, HANDLE, type Address } from "../../lib/trace/cells.ts";
import type { Scene } from "../timeline/scene.ts";

const MOST_DRAWN = 11;
const FIRST_FEW = 4;

export interface Thinned {
  /** In a crowd's place stands the address of its block. */
  readonly handles: readonly Address[];
  /** By block: how many of its owners the one box stands for. */
  readonly crowds: ReadonlyMap<Address, number>;
}

export function thinOut(scene: Scene, handles: readonly Address[], active: Address): Thinned {
  const owners = new Map<Address, Address[]>();
  for (const handle of handles) {
    const block = scene.read(handle + HANDLE.block);
    if (block) owners.set(block, [...(owners.get(block) ?? []), handle]);
  }
  const [leftOut, crowds] = [new Set<Address>(), new Map<Address, number>()];
  for (const [block, all] of owners) {
    if (all.length <= MOST_DRAWN) continue;
    const rest = all.slice(FIRST_FEW).filter((handle) => handle !== active);
    for (const handle of rest) leftOut.add(handle);
    crowds.set(block, scene.read(block + BLOCK.ref) - (all.length - rest.length));
  }
  return { handles: [...handles.filter((handle) => !leftOut.has(handle)), ...crowds.keys()], crowds };
}
