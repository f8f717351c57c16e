import { UnsharedContainer } from "../containers/unshared.ts";
import { ElementType } from "../elements/element-type.ts";
import type { Block } from "../sharing/block.ts";
import { HANDLE, Role } from "../trace/cells.ts";

/** What Pascal's four containers have in common. One that lies in another is handed out itself, never as a copy. */
export abstract class PascalContainer<Layout, B extends Block> extends UnsharedContainer<Layout, B> {
  /** Whether it has no items; in a TMultiHash, no keys. O(1). */
  isEmpty(): boolean {
    return this.block.size === 0;
  }

  /** @internal */
  enterHolder(): this {
    this.#takeRole(Role.stored);
    return this;
  }

  /** @internal Its key or row is gone, but whoever still has it may go on using it. */
  leaveHolder(): void {
    this.#takeRole(Role.plain);
    for (const cell of [HANDLE.holder, HANDLE.holderNode])
      this.handle.trace?.tracer.write(this.sceneAddress() + cell, 0);
  }

  #takeRole(role: Role): void {
    this.handle.role = role;
    this.handle.trace?.tookRole(role);
  }
}

/** @internal The type of a key's list or of a row, which goes by identity. */
export class HeldType<C extends PascalContainer<object, Block>> extends ElementType<C> {
  readonly hashing = "open";
  readonly expects: string;

  constructor(
    readonly name: string,
    readonly create: () => C,
  ) {
    super();
    this.expects = `a ${name}`;
  }

  accepts(value: unknown): boolean {
    return value instanceof PascalContainer && value.block.schema.name === this.name;
  }

  equals(a: C, b: C): boolean {
    return a === b;
  }

  copy(held: C): C {
    return held;
  }

  override store(held: C): C {
    return held.enterHolder();
  }

  override release(held: C): void {
    held.leaveHolder();
  }
}

/** @internal A container's whole type, such as `TList<int>`. */
export function typeName(className: string, ...parts: ElementType<unknown>[]): string {
  if (parts.every((part) => part.hashing === "open")) return className;
  return `${className}<${parts.map((part) => part.name).join(", ")}>`;
}
