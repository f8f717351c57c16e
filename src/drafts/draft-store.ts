// One storage entry for each draft, so that tabs at work on different drafts never write the same key.
import type { Shelf } from "./shelf.ts";

const PREFIX = "bucketscope.draft.1.";

export interface Draft {
  readonly id: string;
  readonly name: string;
  readonly source: string;
  /** In milliseconds since 1970. */
  readonly editedAt: number;
  /** The tab that wrote the source. */
  readonly tab: string;
}

/** Not `crypto.randomUUID`, which plain HTTP lacks. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (word) => word.toString(36)).join("");
}

export class DraftStore {
  readonly #shelf: Shelf;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
  }

  /** The latest edit comes first. */
  list(): Draft[] {
    return this.#shelf
      .keys()
      .flatMap((key) => (key.startsWith(PREFIX) && this.get(key.slice(PREFIX.length))) || [])
      .sort((a, b) => b.editedAt - a.editedAt);
  }

  /** An entry that cannot be read counts as absent, and is left where it is. */
  get(id: string): Draft | undefined {
    try {
      const { name, source, editedAt, tab } = JSON.parse(this.#shelf.get(PREFIX + id) ?? "");
      if (typeof source !== "string") return undefined;
      return { id, source, name: String(name ?? id), editedAt: Number(editedAt) || 0, tab: String(tab) };
    } catch {
      return undefined;
    }
  }

  put({ id, ...entry }: Draft): void {
    this.#shelf.set(PREFIX + id, JSON.stringify(entry));
  }

  remove(id: string): void {
    this.#shelf.remove(PREFIX + id);
  }

  /** `wanted`, with a number after it if a draft has that name. */
  freeName(wanted: string): string {
    const taken = new Set(this.list().map(({ name }) => name));
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted} (${number})`;
    return name;
  }
}
