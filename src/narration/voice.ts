import {
  BLOCK,
  ENTITY,
  HANDLE,
  Kind,
  NODE,
  POINTER,
  PointerStyle,
  type Address,
  type Label,
} from "../../lib/trace/cells.ts";
import { RIGHT_TO_LEFT } from "../stage/text.ts";
import type { Playhead } from "../timeline/playhead.ts";
import { labelsOf, type Cast, type Scene } from "../timeline/scene.ts";
import { ROOT } from "../timeline/snippet-cells.ts";
import type { StepKind, StepOf } from "../timeline/step.ts";
import { storedName } from "../timeline/stored-name.ts";
import type { Line } from "./listing.ts";
import { code } from "./markup.ts";

/** What one step does, why, and where that is in the pseudocode. The sentences carry the marks of `markup.ts`. */
export interface Narration {
  readonly title: string;
  readonly reason: string;
  readonly line: Line;
}

export type Narrators<Kind extends StepKind> = {
  [Each in Kind]: (step: StepOf<Each>, voice: Voice) => Narration;
};

const LONGEST_QUOTE = 32;
const QUOTED_END = 12;
const NEVER_SHARED = /^(HashTable|QCache|QVarLengthArray|T[A-Z])/;

const UNNAMED = {
  plain: "the unnamed container",
  loop: "the loop's copy",
  iterator: "the iterator's copy",
  working: "a working copy",
  stored: "the stored container",
};

export function shorten(text: string, length = LONGEST_QUOTE): string {
  const letters = [...text.slice(0, 2 * length + 2)];
  return letters.length > length ? `${letters.slice(0, length - 1).join("")}…` : text;
}

/** A key or value in a sentence. A long one keeps both its ends, and one written from the right does not turn the sentence round. */
function quote(label: string): string {
  const end = [...label.slice(-2 * QUOTED_END)].slice(-QUOTED_END).join("");
  const text = shorten(label) === label ? label : shorten(label, LONGEST_QUOTE - QUOTED_END) + end;
  return RIGHT_TO_LEFT.test(text) ? `\u2066${text}\u2069` : text;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : nouns}`;
}

/** A count in a sentence. Up to four digits it reads as on the stage. */
export function figure(count: number): string {
  return count < 10_000 ? String(count) : count.toLocaleString("en");
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The words for the things on the stage at one step. */
export class Voice {
  readonly scene: Scene;

  constructor(
    readonly playhead: Playhead,
    readonly cast: Cast,
  ) {
    this.scene = playhead.scene;
  }

  /** The container member that is running, such as `insert`. */
  get method(): string {
    return this.scene.textAt(ROOT.method);
  }

  get receiver(): Address {
    return this.scene.read(ROOT.receiver);
  }

  /** The innermost name of a handle or pointer. */
  nameOf(target: Address): string | undefined {
    const isHandle = this.scene.read(target + ENTITY.kind) === Kind.handle;
    const name =
      this.cast.namesOf(target).at(-1)?.text ??
      (isHandle ? storedName(target, this.scene, this.cast) : undefined);
    return name && code(shorten(name));
  }

  handle(handle: Address): string {
    return this.nameOf(handle) ?? UNNAMED[this.scene.roleOf(handle)];
  }

  /** The same to open a sentence with. A variable keeps its case. */
  Handle(handle: Address): string {
    return this.nameOf(handle) ?? capitalise(this.handle(handle));
  }

  Pointer(pointer: Address): string {
    const isLoop = this.scene.read(pointer + POINTER.style) === PointerStyle.loop;
    return this.nameOf(pointer) ?? (isLoop ? "The loop" : "The iterator");
  }

  /** Whether the container's class shares its data between copies. */
  isImplicitlyShared(handle: Address): boolean {
    return !NEVER_SHARED.test(this.typeOf(handle));
  }

  typeOf(handle: Address): string {
    return handle ? this.scene.textAt(handle + HANDLE.type) : "";
  }

  block(block: Address): string {
    return `block ${this.scene.read(block + BLOCK.serial)}`;
  }

  size(block: Address): number {
    return this.scene.read(block + BLOCK.size);
  }

  /** Who else points at a block. */
  owners(block: Address, except: Address): string {
    const others = this.scene.ownersOf(block).filter((owner) => owner !== except);
    const count =
      this.scene.read(block + BLOCK.ref) - Number(this.scene.read(except + HANDLE.block) === block);
    return count > 2
      ? plural(count, "other container")
      : others.map((owner) => this.handle(owner)).join(" and ");
  }

  label(label: Label): string {
    return quote(this.scene.text(label));
  }

  hasKey(node: Address): boolean {
    return this.scene.read(node + NODE.key) !== 0;
  }

  /** Or, in a sequence, the item itself. */
  key(node: Address): string {
    return quote(labelsOf(this.scene, node)[0]);
  }

  /** A key, with its value where there is one, since equal keys can be told apart by nothing else. */
  item(node: Address): string {
    const value = this.value(node);
    return value && this.hasKey(node) ? `${this.key(node)} (${value})` : this.key(node);
  }

  /** A key, with its value only where keys may repeat. */
  node(node: Address): string {
    return this.typeOf(this.receiver).startsWith("QMulti") ? this.item(node) : this.key(node);
  }

  /** What to add where two keys that look alike turn out to differ. */
  oddness(node: Address, key: Label): string {
    if (this.key(node) !== this.label(key)) return "";
    return this.key(node) === "NaN"
      ? "NaN equals nothing, not even itself. "
      : "They look alike, so check how their class compares them. ";
  }

  value(node: Address): string {
    return this.label(this.scene.read(node + NODE.value));
  }
}
