// What a lesson's `@hide` keeps off the stage.
import { ENTITY, HANDLE, Kind, POINTER, type Address } from "../../lib/trace/cells.ts";
import type { Name, Scene } from "./scene.ts";

/** How far containers in containers are followed outward. */
const MOST_LEVELS = 8;

export class Veil {
  /** Whether the first name that a target ever gets is hidden. That hides it while it is being made, too. */
  readonly #bornHidden = new Map<Address, boolean>();

  constructor(private readonly variables: ReadonlySet<string> = new Set()) {}

  /** A name such as `rows[2]` or `shop.items` goes by its variable. */
  hides(name: string): boolean {
    return this.variables.size > 0 && this.variables.has(name.split(/[.[]/, 1)[0]);
  }

  /** To be told of each name as the run is recorded. */
  noteName(name: string, target: Address): void {
    if (this.variables.size > 0 && !this.#bornHidden.has(target))
      this.#bornHidden.set(target, this.hides(name));
  }

  isBornHidden(target: Address): boolean {
    return this.#bornHidden.get(target) ?? false;
  }

  /** Those of a target's names that are shown. One that has to be drawn although it is hidden keeps them all. */
  shownNames(names: readonly Name[]): readonly Name[] {
    const shown = names.filter(({ text }) => !this.hides(text));
    return shown.length > 0 ? shown : names;
  }

  /** The targets that are drawn for their own sake: not the hidden, nor the unnamed that only work on those. */
  shownTargets(scene: Scene, names: ReadonlyMap<Address, readonly Name[]>): Address[] {
    if (this.variables.size === 0) return [...names.keys()];
    const isHandle = (target: Address): boolean => scene.read(target + ENTITY.kind) === Kind.handle;
    const blockOf = (target: Address): Address => {
      if (isHandle(target)) return scene.read(target + HANDLE.block);
      return scene.read(target + ENTITY.kind) === Kind.pointer ? scene.read(target + POINTER.block) : target;
    };
    const [named, unnamed]: Address[][] = [[], []];
    const veiled = new Set<Address>();
    for (const [target, own] of names) {
      if (own.some(({ text }) => !this.hides(text))) named.push(target);
      else if (own.length === 0 && !this.isBornHidden(target)) unnamed.push(target);
      else if (isHandle(target)) veiled.add(blockOf(target));
    }
    for (const block of [0, ...named.map(blockOf)]) veiled.delete(block);
    const isVeiled = (block: Address, level = 0): boolean =>
      veiled.has(block) ||
      (block !== 0 &&
        level < MOST_LEVELS &&
        scene.ownersOf(block).some((owner) => isVeiled(scene.read(owner + HANDLE.holder), level + 1)));
    const isWorkOnHidden = (target: Address): boolean =>
      isVeiled(blockOf(target)) || (isHandle(target) && isVeiled(scene.read(target + HANDLE.holder)));
    return [...named, ...unnamed.filter((target) => !isWorkOnHidden(target))];
  }
}
