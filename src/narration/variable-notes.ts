import { BLOCK, ENTITY, HANDLE, Kind, POINTER, PointerStyle, type Address } from "../../lib/trace/cells.ts";
import { isDead, itemAt, labelsOf, type Scene } from "../timeline/scene.ts";
import { plural, shorten } from "./voice.ts";

/** What the Variables panel adds to the type of a container or iterator: its state at this step. */
export function noteOn(target: Address, scene: Scene): string {
  if (scene.read(target + ENTITY.kind) === Kind.handle) {
    const block = scene.read(target + HANDLE.block);
    if (!block) return scene.read(target + HANDLE.disposed) ? "disposed" : "no block";
    const [serial, size, ref] = [BLOCK.serial, BLOCK.size, BLOCK.ref].map((cell) => scene.read(block + cell));
    return `block ${serial}, size ${size}, ref ${ref}`;
  }
  if (scene.read(target + ENTITY.kind) === Kind.stream)
    return plural(scene.read(target + BLOCK.size), "byte");
  if (isDead(scene, target)) return "dead";
  const node = itemAt(scene, target);
  if (!node) return "at the end";
  const between = scene.read(target + POINTER.style) === PointerStyle.between;
  return `${between ? "before" : "at"} ${shorten(labelsOf(scene, node)[0])}`;
}
