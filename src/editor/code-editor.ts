// The Monaco editor behind a small interface. This module brings in all of Monaco: load it with `import()` only.
import type { Span } from "../compiler/program.ts";
import { textOf, type TrapNote } from "../traps/note.ts";
import type { EditorEvents, EditorProblem, Place, Theme } from "./contract.ts";
import { configureLanguage } from "./language.ts";
import { LessonFolds } from "./lesson-folds.ts";
import { monaco } from "./monaco.ts";
import { FONT, OPTIONS, sizeOptions } from "./options.ts";
import { themeData } from "./themes.ts";

const NO_WIDGET_OPEN = [
  "editorTextFocus",
  "!suggestWidgetVisible",
  "!parameterHintsVisible",
  "!findWidgetVisible",
  "!markersNavigationVisible",
  "!referenceSearchVisible",
].join(" && ");

configureLanguage();
for (const theme of ["light", "dark", "contrast"] as const) monaco.editor.defineTheme(theme, themeData(theme));

export class CodeEditor {
  readonly #model: monaco.editor.ITextModel;
  readonly #view: monaco.editor.IStandaloneCodeEditor;
  readonly #highlights: monaco.editor.IEditorDecorationsCollection;
  readonly #folds: LessonFolds;
  readonly #disposed = new AbortController();
  #key: number;
  #replacing = false;
  // Kept because replacing the text loses the marks on it.
  #running?: Span;
  #call?: Span;
  #problem?: EditorProblem;

  constructor(
    host: HTMLElement,
    initial: { key: number; text: string; theme: Theme; scale: number },
    events: EditorEvents,
  ) {
    this.#key = initial.key;
    this.#model = monaco.editor.createModel("", "typescript", monaco.Uri.parse("file:///snippet.ts"));
    this.#reset(initial.text);
    this.#view = monaco.editor.create(host, {
      ...OPTIONS,
      ...sizeOptions(initial.scale),
      model: this.#model,
      theme: initial.theme,
    });
    dropAlertRoles();
    this.#model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      insertSpaces: true,
      trimAutoWhitespace: false,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.#highlights = this.#view.createDecorationsCollection();
    this.#folds = new LessonFolds(this.#view);
    void this.#closeFolds();

    this.#view.onDidChangeModelContent(() => {
      if (!this.#replacing) events.onedit(this.#text());
    });
    // A problem's banner takes its room from the editor, just as the user types the line that it is about.
    this.#view.onDidLayoutChange(() => {
      const cursor = this.#view.getPosition();
      if (cursor && this.#focusedElement())
        this.#view.revealPosition(cursor, monaco.editor.ScrollType.Immediate);
      else if (this.#running) this.reveal(this.#running.start.line);
    });
    this.#view.addCommand(monaco.KeyMod.CtrlCmd | monaco.KeyCode.Enter, () => events.onrun());
    this.#view.addCommand(monaco.KeyCode.Escape, () => this.#focusedElement()?.blur(), NO_WIDGET_OPEN);
    this.#takeOverGutter(host, events);

    // Monaco measures characters once, perhaps while a substitute font still stands in.
    const remeasure = (): void => monaco.editor.remeasureFonts();
    document.fonts.load(`1em ${FONT}`).then(remeasure, remeasure);
  }

  /** Carries on where the user was in the plain editor. */
  resume({ focused, anchor, caret, scrollTop }: Place): void {
    this.#view.setScrollTop(scrollTop);
    if (!focused) return;
    const caretPosition = this.#model.getPositionAt(caret);
    this.#view.setSelection(monaco.Selection.fromPositions(this.#model.getPositionAt(anchor), caretPosition));
    this.#view.revealPosition(caretPosition, monaco.editor.ScrollType.Immediate);
    this.#view.focus();
  }

  /** Shows `text` without reporting an edit. Under the same `key`, the change can be undone. */
  show(key: number, text: string): void {
    if (key === this.#key && text === this.#text()) return;
    this.#replacing = true;
    // Lines that are only added leave the folds as they are.
    const kept = key === this.#key && text.startsWith(this.#text()) ? this.#text().length : 0;
    if (key === this.#key) {
      const { lineNumber, column } = this.#model.getPositionAt(kept);
      const range = this.#model.getFullModelRange().setStartPosition(lineNumber, column);
      this.#model.pushStackElement();
      this.#model.pushEditOperations(null, [{ range, text: text.slice(kept) }], () => null);
      this.#model.pushStackElement();
    } else {
      this.#reset(text);
      this.#view.setScrollTop(0);
    }
    this.#replacing = false;
    this.#key = key;
    if (kept === 0) void this.#closeFolds();
    this.#drawHighlights();
    this.markProblem(this.#problem);
  }

  setScale(scale: number): void {
    this.#view.updateOptions(sizeOptions(scale));
  }

  setTheme(theme: Theme): void {
    monaco.editor.setTheme(theme);
  }

  /** Marks the running lines and call, and scrolls to them unless the user is in the editor. */
  highlight(running: Span | undefined, call: Span | undefined): void {
    this.#running = running;
    this.#call = call;
    this.#drawHighlights();
    const start = (call ?? running)?.start;
    if (!start || this.#focusedElement()) return;
    const position = this.#model.validatePosition({ lineNumber: start.line, column: start.column });
    this.#view.revealPositionInCenterIfOutsideViewport(position, monaco.editor.ScrollType.Immediate);
  }

  markProblem(problem: EditorProblem | undefined): void {
    this.#problem = problem;
    monaco.editor.setModelMarkers(this.#model, "bucketscope", problem ? [marker(problem)] : []);
    if (problem) this.#folds.uncover(problem.position.line);
  }

  /** A marker's message is shown as plain text, never as Markdown. */
  markNotes(notes: readonly TrapNote[]): void {
    const severity = monaco.MarkerSeverity.Warning;
    const markers = notes.map((note) => ({ ...rangeOf(note.span), message: textOf(note), severity }));
    monaco.editor.setModelMarkers(this.#model, "traps", markers);
  }

  /** In pixels from the top of the editor. */
  topOf(line: number): number {
    return this.#view.getTopForLineNumber(line) - this.#view.getScrollTop();
  }

  reveal(line: number): void {
    this.#view.revealLineInCenterIfOutsideViewport(line, monaco.editor.ScrollType.Immediate);
  }

  /** Returns a function that ends the listening. */
  whenLinesMove(listener: () => void): () => void {
    const view = this.#view;
    const events = [view.onDidScrollChange, view.onDidContentSizeChange, view.onDidLayoutChange];
    const subscriptions = events.map((subscribe) => subscribe(listener));
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }

  dispose(): void {
    this.#disposed.abort();
    this.#view.dispose();
    this.#model.dispose();
  }

  async #closeFolds(): Promise<void> {
    if (!(await this.#folds.closeAll()) || this.#disposed.signal.aborted) return;
    if (!this.#focusedElement()) this.#view.setScrollTop(0, monaco.editor.ScrollType.Immediate);
    this.highlight(this.#running, this.#call);
    this.markProblem(this.#problem);
  }

  #drawHighlights(): void {
    this.#folds.showRunning(this.#running?.start.line ?? 0);
    this.#highlights.set([
      ...decoration(this.#running, {
        isWholeLine: true,
        className: "running-line",
        marginClassName: "running-margin",
      }),
      ...decoration(this.#call, { className: "running-call" }),
    ]);
  }

  #text(): string {
    return this.#model.getValue(monaco.editor.EndOfLinePreference.LF, true);
  }

  /** Also empties the undo history. */
  #reset(text: string): void {
    this.#model.setValue(text);
    // A text of one line would get the system's line ends, and offsets into it would drift.
    this.#model.setEOL(monaco.editor.EndOfLineSequence.LF);
  }

  /** Asks the page, since Monaco learns of a blur only later. */
  #focusedElement(): HTMLElement | null {
    const active = document.activeElement;
    return active instanceof HTMLElement && this.#view.getContainerDomNode().contains(active) ? active : null;
  }

  /** Keeps presses in the gutter from Monaco, which would take the focus and select the line. */
  #takeOverGutter(host: HTMLElement, events: EditorEvents): void {
    const intercept = (event: MouseEvent): void => {
      if (event.button !== 0 || !(event.target instanceof Element) || !event.target.closest(".margin"))
        return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type !== "click") return;
      this.#focusedElement()?.blur();
      const target = this.#view.getTargetAtClientPoint(event.clientX, event.clientY);
      if (!target?.position || ("detail" in target && isAfterLines(target.detail))) return;
      const { lineNumber } = target.position;
      if (!this.#folds.toggle(lineNumber)) events.ongutter(lineNumber);
    };
    for (const type of ["pointerdown", "mousedown", "click"] as const) {
      host.addEventListener(type, intercept, { capture: true, signal: this.#disposed.signal });
    }
  }
}

/** The page's one alert is the run's problem. Monaco's announcements are still read out. */
function dropAlertRoles(): void {
  for (const announcer of document.querySelectorAll(".monaco-aria-container [role=alert]")) {
    announcer.removeAttribute("role");
    announcer.setAttribute("aria-live", "assertive");
  }
}

function isAfterLines(detail: object): boolean {
  return "isAfterLines" in detail && detail.isAfterLines === true;
}

function rangeOf({ start, end }: Span): monaco.Range {
  return new monaco.Range(start.line, start.column, end.line, end.column);
}

function decoration(
  span: Span | undefined,
  options: monaco.editor.IModelDecorationOptions,
): monaco.editor.IModelDeltaDecoration[] {
  if (!span) return [];
  const stickiness = monaco.editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges;
  return [{ range: rangeOf(span), options: { ...options, stickiness } }];
}

/** Its range is empty, which Monaco widens to the word there. */
function marker({ message, position: { line, column } }: EditorProblem): monaco.editor.IMarkerData {
  return { ...new monaco.Range(line, column, line, column), message, severity: monaco.MarkerSeverity.Error };
}
