import {
  BLOCK,
  HANDLE,
  Kind,
  NESTED,
  NODE,
  POINTER,
  ENTITY,
  PointerStyle,
  Role,
  ageCell,
  type Address,
  type Label,
} from "../../lib/trace/cells.ts";
import { ANCHOR, STORAGE, itemIn } from "../../lib/trace/array-cells.ts";
import { readList } from "../../lib/trace/list.ts";
import { Memory } from "./memory.ts";
import { labelText } from "./packing.ts";
import { ReadBudget } from "./read-budget.ts";
import { NAME, ROOT } from "./snippet-cells.ts";
import { Veil } from "./veil.ts";

/** How many names the stage follows at once. In a deeper recursion it keeps the newest. */
const MOST_NAMES = 400;
/** How many unnamed owners of one block are drawn. `ref` still counts them all. */
const MOST_OWNERS = 12;
/** How many containers inside others are drawn: the newest of each block, and in all. One that is in use is always drawn. */
const MOST_NESTED = { inBlock: 16, inAll: 48 };
/** How many cells may be read to show one step: several times those of the largest record. */
const MOST_READS = 20_000_000;

export interface Name {
  readonly address: Address;
  readonly text: string;
  readonly frame: Address;
}

/** What is on the stage at one step, each in the order of its making. */
export interface Cast {
  /** The containers that stand by themselves, or have a name. */
  readonly handles: readonly Address[];
  /** The containers that lie in an item of one of the blocks. */
  readonly nested: readonly Address[];
  readonly pointers: readonly Address[];
  readonly blocks: readonly Address[];
  namesOf(target: Address): readonly Name[];
}

/** The structural snapshot at one step: cells, and the texts that their labels stand for. */
export class Scene {
  readonly memory = new Memory();

  constructor(
    private readonly texts: readonly string[],
    readonly budget = new ReadBudget(MOST_READS),
    readonly veil = new Veil(),
  ) {}

  read(address: Address): number {
    this.budget.spend();
    return this.memory.read(address);
  }

  text(label: Label): string {
    return labelText(label, this.texts);
  }

  /** The text of the label in a cell. */
  textAt(address: Address): string {
    return this.text(this.read(address));
  }

  /** Everything that has a name or is in use, the blocks that it points at, and whoever else counts in their `ref`, hidden or not. */
  cast(): Cast {
    const names = new Map<Address, Name[]>();
    for (const address of readList(this, ROOT.names, MOST_NAMES)) {
      const target = this.read(address + NAME.target);
      const known = names.get(target) ?? [];
      const text = this.textAt(address + NAME.text);
      if (text) known.push({ address, text, frame: this.read(address + NAME.frame) });
      names.set(target, known);
    }
    const [handles, pointers, blocks] = [new Set<Address>(), new Set<Address>(), new Set<Address>()];
    for (const target of this.veil.shownTargets(this, names)) {
      const kind = this.read(target + ENTITY.kind);
      if (kind === Kind.handle) {
        handles.add(target);
        blocks.add(this.read(target + HANDLE.block)).add(this.read(target + HANDLE.pending));
      } else if (kind === Kind.pointer) {
        pointers.add(target);
        const block = this.read(target + POINTER.block);
        if (this.read(block + BLOCK.ref) > 0 && !this.read(target + POINTER.disposed)) blocks.add(block);
      } else {
        blocks.add(target);
      }
    }
    blocks.delete(0);
    this.#addInnerBlocks(blocks);
    for (const block of blocks) for (const owner of this.ownersOf(block)) handles.add(owner);
    const nested = new Set<Address>();
    for (const handle of handles) {
      const [holder, node] = [HANDLE.holder, HANDLE.holderNode].map((cell) => this.read(handle + cell));
      if (blocks.has(holder) && this.read(node + NODE.alive)) nested.add(handle);
      const isOnItsWay = !holder && this.roleOf(handle) === "stored";
      if ((blocks.has(holder) || isOnItsWay) && !names.get(handle)?.length) handles.delete(handle);
    }
    const inOrder = (addresses: Set<Address>): Address[] => [...addresses].sort((a, b) => a - b);
    return {
      handles: inOrder(handles),
      nested: inOrder(nested),
      pointers: inOrder(pointers),
      blocks: inOrder(blocks),
      namesOf: (target) => this.veil.shownNames(names.get(target) ?? []),
    };
  }

  #addInnerBlocks(blocks: Set<Address>): void {
    const most = blocks.size + MOST_NESTED.inAll;
    for (const block of blocks) {
      for (const record of readList(this, block + BLOCK.nested, MOST_NESTED.inBlock)) {
        const inner = this.read(this.read(record + NESTED.handle) + HANDLE.block);
        if (inner && blocks.size < most) blocks.add(inner);
      }
    }
  }

  ownersOf(block: Address): Address[] {
    return readList(this, block + BLOCK.owners, MOST_OWNERS);
  }

  roleOf(handle: Address): keyof typeof Role {
    const role = this.read(handle + HANDLE.role);
    return (Object.keys(Role) as (keyof typeof Role)[]).find((name) => Role[name] === role) ?? "plain";
  }
}

/** The item that a pointer is at, or 0. In an array that is whichever has its slot now. */
export function itemAt(scene: Scene, pointer: Address): Address {
  const [block, place] = [POINTER.block, POINTER.node].map((cell) => scene.read(pointer + cell));
  if (!place || scene.read(block + ENTITY.kind) !== Kind.array) return place;
  const [storage, slot] = [ANCHOR.storage, ANCHOR.slot].map((cell) => scene.read(place + cell));
  return slot < scene.read(storage + STORAGE.capacity) ? scene.read(itemIn(storage, slot)) : 0;
}

/** The labels of an item as they are shown. An item of a sequence has no key, so its value comes first. */
export function labelsOf(scene: Scene, node: Address): [key: string, value: string] {
  const [key, value] = [NODE.key, NODE.value].map((cell) => scene.read(node + cell));
  return key ? [scene.text(key), scene.text(value)] : [scene.text(value), ""];
}

/** Whether an iterator or reference has lost its block or its item, or its item has moved from under it. */
export function isDead(scene: Scene, pointer: Address): boolean {
  const cell = (offset: number): number => scene.read(pointer + offset);
  const [block, node] = [cell(POINTER.block), cell(POINTER.node)];
  if (cell(POINTER.disposed)) return true;
  // A Java-style iterator's own remove() and insert() put it back on its feet when they end.
  if (
    cell(POINTER.style) === PointerStyle.between &&
    !scene.read(ROOT.receiver) &&
    /^(remove|insert)$/.test(scene.textAt(ROOT.method))
  )
    return false;
  const isFreed = block !== 0 && scene.read(block + BLOCK.ref) === 0;
  if (node === 0) return isFreed && !cell(POINTER.loose);
  return (
    isFreed ||
    !scene.read(node + NODE.alive) ||
    scene.read(node + ageCell(cell(POINTER.style))) !== cell(POINTER.age)
  );
}
