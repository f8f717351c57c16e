import type { Site } from "../program.ts";
import { countWhile, type Lines } from "../syntax/lines.ts";
import { endOf, startOf, type Range } from "../syntax/tree.ts";
import type { Binding } from "./environment.ts";

interface Entry {
  readonly kind: Site["kind"];
  readonly range: Range;
  readonly statement?: number;
  readonly mentions?: readonly number[];
}

interface Mention {
  readonly offset: number;
  readonly variable: number;
  readonly owner: number;
}

/** Collects the sites, and the places where variables are named. */
export class SiteTable {
  readonly #entries: Entry[] = [];
  readonly #mentions: Mention[] = [];

  statement(range: Range): number {
    return this.#add({ kind: "statement", range });
  }

  turn(range: Range): number {
    return this.#add({ kind: "turn", range });
  }

  call(range: Range, statement: number): number {
    return this.#add({ kind: "call", range, statement, mentions: [] });
  }

  /** A closing brace names nothing, so the site mentions the variable that it disposes. */
  dispose(range: Range, { variable }: Binding): number {
    return this.#add({ kind: "dispose", range, mentions: variable ? [variable.id] : [] });
  }

  /** A statement site that exists only if a call needs one, for code that has no statement probe. */
  onDemand(range: Range): () => number {
    let site: number | undefined;
    return () => (site ??= this.statement(range));
  }

  mention(offset: number, { variable, owner }: Binding): void {
    if (variable) this.#mentions.push({ offset, variable: variable.id, owner });
  }

  finish(lines: Lines): Site[] {
    this.#mentions.sort((first, second) => first.offset - second.offset);
    return this.#entries.map(({ kind, range, statement, mentions }, id) => ({
      ...lines.span(startOf(range), endOf(range)),
      kind,
      statement: statement ?? id,
      mentions: mentions ?? this.#mentionsIn(startOf(range), endOf(range)),
    }));
  }

  #add(entry: Entry): number {
    return this.#entries.push(entry) - 1;
  }

  /** Leaves out the variables of functions inside the span, which do not exist where the site runs. */
  #mentionsIn(from: number, to: number): number[] {
    const indexOf = (limit: number): number => countWhile(this.#mentions, ({ offset }) => offset < limit);
    const named = this.#mentions.slice(indexOf(from), indexOf(to));
    return [...new Set(named.filter(({ owner }) => owner < from).map(({ variable }) => variable))];
  }
}
