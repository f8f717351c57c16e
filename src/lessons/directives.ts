// The comments that make a snippet a lesson. docs/lessons.md describes them.
import type { Run } from "../timeline/run.ts";
import { countUpTo } from "../timeline/sorted.ts";
import { scanComments, type LineComment } from "./comments.ts";
import { DIRECTIVE_NAMES, meantDirective, type DirectiveName } from "./directive-names.ts";

/** All lines count from 1. */
export interface LineText {
  readonly line: number;
  readonly text: string;
}

/** The lines from `from` to `to`, both included. */
export interface Fold {
  readonly from: number;
  readonly to: number;
  readonly label: string;
}

export interface Directives {
  /** Each of these three is empty where the snippet has none. */
  readonly title: string;
  readonly intro: string;
  readonly tryThis: string;
  /** The line of code under each `@stop`. */
  readonly stops: readonly number[];
  /** Each at the line of code that it is pinned to. */
  readonly notes: readonly LineText[];
  /** In the order of their first lines. They may nest. */
  readonly folds: readonly Fold[];
  /** The stretches of lines that hold the title, the introduction and what to try. */
  readonly header: readonly Fold[];
  readonly hidden: ReadonlySet<string>;
  /** The lines that hold nothing but a directive, or go on with one. */
  readonly lines: ReadonlySet<number>;
  /** What looks like a slip of the author's. */
  readonly hints: readonly LineText[];
}

interface Directive {
  readonly name: string;
  readonly line: number;
  readonly alone: boolean;
  last: number;
  text: string;
}

const DIRECTIVE = /^\s*@([a-z][\w-]*):?(.*)/i;
const CONTINUATION = /^ {3,}\S/;
const MAY_GO_ON = new Set(["title", "intro", "try", "note"]);
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** The page asks about the text in the editor and that of the run on screen, at every step. */
const MOST_REMEMBERED = 4;
const remembered = new Map<string, Directives>();

export function directivesOf(source: string): Directives {
  const directives = remembered.get(source) ?? read(source);
  remembered.delete(source);
  remembered.set(source, directives);
  if (remembered.size > MOST_REMEMBERED) remembered.delete([...remembered.keys()][0]);
  return directives;
}

function gather(comments: readonly LineComment[]): Directive[] {
  const found: Directive[] = [];
  for (const { line, text, alone } of comments) {
    const [open, match] = [found.at(-1), DIRECTIVE.exec(text)];
    const goesOn = alone && open?.last === line - 1 && MAY_GO_ON.has(meantDirective(open.name) ?? "");
    if (goesOn && CONTINUATION.test(text)) {
      open.text = `${open.text} ${text.trim()}`.trim();
      open.last = line;
    } else if (match && meantDirective(match[1])) {
      found.push({ name: match[1], text: match[2].trim(), line, last: line, alone });
    }
  }
  return found;
}

function read(source: string): Directives {
  const { comments, codeLines } = scanComments(source.includes("@") ? source : "");
  const prose = { title: "", intro: "", try: "" };
  const [stops, hidden, lines] = [new Set<number>(), new Set<string>(), new Set<number>()];
  const [notes, hints, openFolds]: LineText[][] = [[], [], []];
  const [folds, header]: Fold[][] = [[], []];

  for (const { name, text, line, last, alone } of gather(comments)) {
    const hint = (message: string): void => void hints.push({ line, text: message });
    const codeLine = alone ? codeLines.at(countUpTo(codeLines, last)) : line;
    for (let own = alone ? line : line + 1; own <= last; own++) lines.add(own);
    if (!isDirective(name)) hint(`@${name} is no directive. Did you mean @${meantDirective(name)}?`);
    else if (name === "stop") {
      if (codeLine) stops.add(codeLine);
      else hint("@stop needs a statement below it.");
    } else if (name === "fold" || name === "endfold") {
      const start = name === "endfold" && alone ? openFolds.pop() : undefined;
      if (!alone) hint(`@${name} needs a line of its own.`);
      else if (name === "fold") openFolds.push({ line, text: text || "Set-up" });
      else if (start) folds.push({ from: start.line, to: line, label: start.text });
      else hint("@endfold has no @fold above it.");
    } else if (!text) hint(`@${name} needs ${name === "hide" ? "a variable's name" : "some text"} after it.`);
    else if (name === "note") {
      if (codeLine) notes.push({ line: codeLine, text });
      else hint("@note needs a line of code before or below it.");
    } else if (name === "hide") {
      const names = text.split(/[\s,]+/).filter(Boolean);
      if (names.every((each) => IDENTIFIER.test(each))) for (const each of names) hidden.add(each);
      else hint("@hide takes names of variables, as in @hide keys, i.");
    } else if (name === "title" && prose.title) hint("There is a @title already, so this one is not used.");
    else {
      prose[name] = `${prose[name]} ${text}`.trim();
      const from = alone && header.at(-1)?.to === line - 1 ? header.pop()?.from : undefined;
      if (alone) header.push({ from: from ?? line, to: last, label: "Lesson text" });
    }
  }
  for (const { line } of openFolds) hints.push({ line, text: "@fold has no @endfold below it." });

  return {
    title: prose.title,
    intro: prose.intro,
    tryThis: prose.try,
    stops: [...stops],
    notes,
    folds: folds.sort((a, b) => a.from - b.from),
    header,
    hidden,
    lines,
    hints: hints.sort((a, b) => a.line - b.line),
  };
}

function isDirective(name: string): name is DirectiveName {
  return (DIRECTIVE_NAMES as readonly string[]).includes(name);
}

/** The positions of all stops in a run, sorted. A marked statement is a stop each time that it is about to run. */
export function stopsIn(run: Run): number[] {
  const { stops } = directivesOf(run.source);
  if (stops.length === 0) return [];
  const statements = run.program.sites
    .map((site, id) => ({ ...site, id }))
    .filter(({ kind }) => kind === "statement")
    .sort((a, b) => a.from - b.from);
  const lines = statements.map(({ start }) => start.line);
  const marked = new Set(stops.map((line) => statements[countUpTo(lines, line - 1)]?.id));
  return run.statements.filter((_, index) => marked.has(run.statementSites[index]));
}
