import { ARRAY, ARRAY_NODE } from "../../lib/trace/array-cells.ts";
import { ENTITY, HANDLE, Kind, NODE, type Address } from "../../lib/trace/cells.ts";
import type { Cast, Scene } from "./scene.ts";

const DEEPEST = 6;

/** An item's key, or in an array its index. */
export function subscriptOf(block: Address, node: Address, scene: Scene): string {
  if (scene.read(block + ENTITY.kind) !== Kind.array) return scene.textAt(node + NODE.key) || "…";
  return String(scene.read(node + ARRAY_NODE.slot) - scene.read(block + ARRAY.offset));
}

/** What to call a container that lies in another, such as `groups["odd"]`, if the outermost one has a name. */
export function storedName(handle: Address, scene: Scene, cast: Cast, depth = 0): string | undefined {
  const [holder, node] = [HANDLE.holder, HANDLE.holderNode].map((cell) => scene.read(handle + cell));
  if (!holder || depth === DEEPEST) return undefined;
  const owners = scene.ownersOf(holder);
  const outer =
    owners.map((owner) => cast.namesOf(owner).at(-1)?.text).find(Boolean) ??
    (owners.length > 0 ? storedName(owners[0], scene, cast, depth + 1) : undefined);
  return outer && `${outer}[${subscriptOf(holder, node, scene)}]`;
}
