// Folds a lesson's text and its set-up away in Monaco.
import { directivesOf, type Fold } from "../lessons/directives.ts";
import { monaco } from "./monaco.ts";

function foldsOf(model: monaco.editor.ITextModel | null): Fold[] {
  const { header, folds } = directivesOf(model?.getValue() ?? "");
  return [...header, ...folds].filter(({ from, to }) => to > from);
}

monaco.languages.registerFoldingRangeProvider("typescript", {
  provideFoldingRanges: (model) => foldsOf(model).map(({ from, to }) => ({ start: from, end: to })),
});

/** Monaco's own fold controls would widen the gutter and wrap a lesson's lines, so this draws narrow ones. */
export class LessonFolds {
  readonly #marks: monaco.editor.IEditorDecorationsCollection;
  #folds: Fold[];
  #runningLine = 0;

  constructor(private readonly view: monaco.editor.IStandaloneCodeEditor) {
    this.#marks = view.createDecorationsCollection();
    this.#folds = foldsOf(view.getModel());
    view.onDidChangeHiddenAreas(() => queueMicrotask(() => this.#draw()));
    view.onDidChangeModelContent(() => {
      this.#folds = foldsOf(view.getModel());
      queueMicrotask(() => this.#draw());
    });
  }

  /** Resolves to whether there was anything to fold. */
  async closeAll(): Promise<boolean> {
    if (this.#folds.length === 0) return false;
    await this.view.getAction("editor.foldAll")?.run();
    return true;
  }

  /** Opens or closes the fold that starts on a line, and returns whether there is one. */
  toggle(line: number): boolean {
    const fold = this.#folds.find(({ from }) => from === line);
    if (fold) void this.#act(this.#isClosed(fold) ? "editor.unfold" : "editor.fold", [line]);
    return fold !== undefined;
  }

  /** Opens the folds that hide a line. */
  uncover(line: number): void {
    const starts = this.#closedAround(line).map(({ from }) => from);
    if (starts.length > 0) void this.#act("editor.unfold", starts);
  }

  /** While a hidden line runs, its fold is highlighted in its place. */
  showRunning(line: number): void {
    this.#runningLine = line;
    this.#draw();
  }

  async #act(action: string, lines: number[]): Promise<void> {
    // These actions end by scrolling to the cursor, which may be far away.
    const top = this.view.getScrollTop();
    await this.view.getAction(action)?.run({ levels: 1, selectionLines: lines.map((line) => line - 1) });
    this.view.setScrollTop(top, monaco.editor.ScrollType.Immediate);
  }

  #isClosed({ from, to }: Fold): boolean {
    return this.view.getBottomForLineNumber(to) <= this.view.getBottomForLineNumber(from);
  }

  #closedAround(line: number): Fold[] {
    return this.#folds.filter((fold) => fold.from < line && line <= fold.to && this.#isClosed(fold));
  }

  #draw(): void {
    const running = this.#closedAround(this.#runningLine);
    this.#marks.set(
      this.#folds.map((fold) => ({
        range: new monaco.Range(fold.from, 1, fold.from, 1),
        options: {
          isWholeLine: true,
          firstLineDecorationClassName: this.#isClosed(fold) ? "fold-mark closed" : "fold-mark",
          ...(running.includes(fold) && { className: "running-line", marginClassName: "running-margin" }),
        },
      })),
    );
  }
}
