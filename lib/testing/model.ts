/** A key's number and its value. In a set every value is 0. */
export type Item = [id: number, value: number];

/** A keyed container too simple to be wrong: a plain array, newest first. */
export class Model {
  constructor(public items: Item[] = []) {}

  copy(): Model {
    return new Model(this.items.map((item) => [...item]));
  }

  withKey(id: number): Item[] {
    return this.items.filter((item) => item[0] === id);
  }

  valuesOf(id: number): number[] {
    return this.withKey(id).map(([, value]) => value);
  }

  has(id: number): boolean {
    return this.withKey(id).length > 0;
  }

  add(id: number, value: number): void {
    this.items.unshift([id, value]);
  }

  /** Overwrites the key's newest value, or adds the item. */
  set(id: number, value: number): void {
    if (this.has(id)) this.withKey(id)[0][1] = value;
    else this.add(id, value);
  }

  /** Returns how many items went. */
  removeIf(test: (item: Item) => boolean): number {
    const before = this.items.length;
    this.items = this.items.filter((item) => !test(item));
    return before - this.items.length;
  }

  /** The model's own items, in the order in which a real container gives these keys. */
  orderedAs(ids: number[]): Item[] {
    const left = [...this.items];
    return ids.flatMap((id) => left.splice(left.findIndex((item) => item[0] === id) >>> 0, 1));
  }

  /** With `inOrder`, each key's values must also come in the same order. */
  equals(other: Model, inOrder: boolean): boolean {
    const text = ({ items }: Model) =>
      items.toSorted((a, b) => a[0] - b[0] || (inOrder ? 0 : a[1] - b[1])).join(" ");
    return text(this) === text(other);
  }
}
