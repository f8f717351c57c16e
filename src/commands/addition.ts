import { capitalise } from "../narration/voice.ts";
import { scan } from "../paste/strays.ts";
import { namedImportsOf, type NamedImport } from "./imports.ts";

/** A snippet with lines added. They start at the offset `from`. */
export interface Appended {
  readonly source: string;
  readonly from: number;
}

const WORD = /[\p{ID_Continue}$]+/gu;

/** `Qt5` for "bucketscope/qt5". */
const editionOf = (module: string): string => capitalise(module.slice(module.indexOf("/") + 1));

/** Lines for the end of a snippet, in the making. It hands out names, and imports those that are missing. */
export class Addition {
  readonly #taken: Set<string>;
  readonly #added: { module: string; name: string; local: string }[] = [];
  readonly #imports: readonly NamedImport[];

  constructor(readonly source: string) {
    this.#imports = namedImportsOf(source);
    this.#taken = new Set(scan(source).code.match(WORD));
  }

  /** `stem`, or `stem2`, `stem3` and so on. */
  freshName(stem: string): string {
    let name = stem;
    for (let number = 2; this.#taken.has(name); number++) name = `${stem}${number}`;
    this.#taken.add(name);
    return name;
  }

  /** What the snippet calls an export that is the same in every edition, or that it has chosen an edition for. */
  common(name: string, module = this.#usualModule()): string {
    const known = this.#imports.find((each) => each.name === name);
    return this.from(known?.module ?? module, name);
  }

  /** What the snippet calls an export of this very module. */
  from(module: string, name: string): string {
    const isIt = (each: { module: string; name: string }): boolean =>
      each.module === module && each.name === name;
    const known = this.#imports.find(isIt) ?? this.#added.find(isIt);
    if (known) return known.local;
    const local = this.freshName(this.#taken.has(name) ? `${editionOf(module)}${name}` : name);
    this.#added.push({ module, name, local });
    return local;
  }

  finish(lines: string): Appended {
    let [source, newImports] = [this.source, ""];
    const insertions: { at: number; text: string }[] = [];
    for (const module of new Set(this.#added.map((each) => each.module))) {
      const names = this.#added
        .filter((each) => each.module === module)
        .map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
      const last = this.#imports.findLast((each) => each.module === module);
      if (last) {
        const gap = last.spread ? "\n  " : " ";
        insertions.push({ at: last.end, text: names.map((name) => `,${gap}${name}`).join("") });
      } else newImports += `import { ${names.join(", ")} } from "${module}";\n`;
    }
    for (const { at, text } of insertions.sort((a, b) => b.at - a.at))
      source = source.slice(0, at) + text + source.slice(at);
    if (source !== "" && !source.endsWith("\n")) source += "\n";
    source += newImports;
    return { source: `${source}${lines}\n`, from: source.length };
  }

  #usualModule(): string {
    return this.#imports.find(({ module }) => module.startsWith("bucketscope/"))?.module ?? "bucketscope/qt6";
  }
}
