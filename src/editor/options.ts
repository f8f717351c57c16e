import type { editor } from "monaco-editor/editor";
import { metricsAt } from "./contract.ts";

export const FONT = '"JetBrains Mono Variable"';

export const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ariaLabel: "Snippet. Escape leaves the editor",
  automaticLayout: true,
  // A real text area in every browser, so the page can tell that a text field has the focus.
  editContext: false,
  fixedOverflowWidgets: true,

  fontFamily: `${FONT}, ui-monospace, monospace`,
  fontLigatures: false,
  lineNumbersMinChars: 3,
  wordWrap: "on",
  wrappingIndent: "indent",
  scrollBeyondLastLine: false,

  // The running line is the only thing that stands out.
  minimap: { enabled: false },
  glyphMargin: false,
  showFoldingControls: "never",
  foldingHighlight: false,
  unfoldOnClickAfterEndOfLine: true,
  stickyScroll: { enabled: false },
  renderLineHighlight: "none",
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  guides: { indentation: false },
  occurrencesHighlight: "off",
  matchBrackets: "near",
  lightbulb: { enabled: "off" as editor.ShowLightbulbIconMode },
  colorDecorators: false,
  links: false,
  unicodeHighlight: { ambiguousCharacters: false },
  unusualLineTerminators: "off",

  // Text that is typed key by key comes out as typed. Tab accepts a suggestion.
  autoIndent: "none",
  autoClosingBrackets: "never",
  autoClosingQuotes: "never",
  autoClosingComments: "never",
  acceptSuggestionOnCommitCharacter: false,
  acceptSuggestionOnEnter: "off",
  wordBasedSuggestions: "off",
};

/** The options that grow with the page. */
export function sizeOptions(scale: number): editor.IEditorOptions {
  const { fontSize, lineHeight, padding, numberGap, scrollbar } = metricsAt(scale);
  return {
    fontSize,
    lineHeight,
    padding: { top: padding, bottom: padding },
    lineDecorationsWidth: numberGap,
    scrollbar: { verticalScrollbarSize: scrollbar, useShadows: false },
  };
}
