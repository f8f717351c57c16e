import type { ElementType, TypeSpec } from "../elements/element-type.ts";
import type { ConstSequenceIterator, SequenceIterator } from "../iterators/sequence-iterators.ts";
import { splitType } from "../sequences/arguments.ts";
import { resize } from "../sequences/array-access.ts";
import type { Inserted } from "../sequences/indexed-sequence.ts";
import { sequenceType, typeFor } from "../sequences/sequence-class.ts";
import { Vector } from "../sequences/vector.ts";
import type { signature } from "../sharing/signature.ts";
import { QVECTOR } from "./vector-rules.ts";

export class QVector<T, Missing = undefined> extends Vector<T, Missing> {
  /** Exists in types alone. */
  declare readonly [signature]: readonly ["sequence", "qt5 vector", T, { ref: number; capacity: number }];

  /** @internal */
  constructor(...parameters: unknown[]) {
    const [type, contents] = splitType<T>(parameters);
    super(QVECTOR, type);
    this.construct(contents);
  }

  /** @internal */
  static from<T>(items: Iterable<T>, type?: TypeSpec<T>): QVector<T> {
    return new QVector<T>(typeFor(items, type)).filledFrom(items);
  }

  /** @internal */
  static type<T>(type?: TypeSpec<T>): ElementType<QVector<T>> {
    return sequenceType(QVECTOR, type, (itemType) => new QVector<T>(itemType));
  }

  /** Adds a value, or so many copies of it, at an index. O(n), as those behind shift. Detaches. */
  insert(index: number, ...what: Inserted<T>): void;
  /** Adds a value, or so many copies of it, before an iterator, and returns one at the first. O(n), as those behind shift. Detaches. */
  insert(before: ConstSequenceIterator<T, "random">, ...what: Inserted<T>): SequenceIterator<T, "random">;
  insert(place: number | ConstSequenceIterator<T>, ...what: Inserted<T>): SequenceIterator<T> | undefined {
    return this.insertedAt(place, what);
  }

  /** Removes items from the end, or adds defaults there, until there are `size`. O(n). Detaches. */
  resize(size: number): void {
    resize(this, size, []);
  }

  /** @internal An empty vector simply shares the other's block. */
  protected override appendList(member: string, other: this): void {
    if (!this.isEmpty()) return super.appendList(member, other);
    const handle = this.writableHandle(member);
    this.withOperand(other, member, (source) => handle.share(source.handle, `${member}()`));
  }
}
