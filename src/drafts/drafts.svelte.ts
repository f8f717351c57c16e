import { DraftStore, randomId, type Draft } from "./draft-store.ts";
import type { Shelf } from "./shelf.ts";

export const UNTITLED = "Untitled snippet";

/** "My snippets" as one tab sees them, and the draft that its edits go to. */
export class Drafts {
  /** The draft in the editor, as this tab last saw it. A lesson or link has none until it is edited. */
  current = $state.raw<Draft>();
  /** Why edits are not being saved, if they are not. */
  trouble = $state<Shelf["trouble"]>();

  readonly #shelf: Shelf;
  readonly #store: DraftStore;
  readonly #tab: string;
  readonly #onFork: (copy: Draft) => void;
  #nameToBe = UNTITLED;
  /** Goes up with each change, so that whatever shows the list reads it again. */
  #revision = $state(0);

  /** `onFork` hears that another tab has changed the current draft, and that this tab goes on in a copy. */
  constructor(shelf: Shelf, tab: string, onFork: (copy: Draft) => void) {
    this.#shelf = shelf;
    this.#store = new DraftStore(shelf);
    this.#tab = tab;
    this.#onFork = onFork;
  }

  get all(): Draft[] {
    void this.#revision;
    return this.#store.list();
  }

  /** What the text in the editor is called. */
  get name(): string {
    return this.current?.name ?? this.#nameToBe;
  }

  find(id: string): Draft | undefined {
    return this.#store.get(id);
  }

  /** Sends edits to a draft, or to a new one of that name. */
  turnTo(target: Draft | string): void {
    if (typeof target === "string") [this.current, this.#nameToBe] = [undefined, target];
    else this.current = target;
  }

  /** Writes at once, since a crash gives no warning. */
  save(source: string): void {
    const { current } = this;
    if (!current && source.trim() === "") return;
    const stored = current && this.#store.get(current.id);
    if (!stored) this.#write(randomId(), this.#store.freeName(this.name), source);
    else if (stored.source === current.source) this.#write(stored.id, stored.name, source);
    else this.#onFork(this.#write(randomId(), this.#store.freeName(stored.name), source));
  }

  /** Takes in what other tabs have written. If one wrote over this tab's own text, that is saved as a copy. */
  refresh(): void {
    const { current } = this;
    const stored = current && this.#store.get(current.id);
    if (stored && stored.source === current.source) this.current = { ...current, name: stored.name };
    else if (stored && current.tab === this.#tab) this.save(current.source);
    this.#revision++;
    this.trouble = this.#shelf.trouble;
  }

  rename(id: string, name: string): void {
    const stored = this.#store.get(id);
    if (stored && name.trim() !== "") this.#store.put({ ...stored, name: name.trim() });
    this.refresh();
  }

  remove(id: string): void {
    this.#store.remove(id);
    this.refresh();
  }

  /** Undoes `remove`. */
  restore(draft: Draft): void {
    if (!this.#store.get(draft.id)) this.#store.put(draft);
    this.refresh();
  }

  #write(id: string, name: string, source: string): Draft {
    const draft = { id, name, source, editedAt: Date.now(), tab: this.#tab };
    this.#store.put(draft);
    this.current = draft;
    this.refresh();
    return draft;
  }
}
