// Monaco's colours. It takes literal values only, so these repeat the page's.
import type { editor } from "monaco-editor/editor";
import type { Theme } from "./contract.ts";

/** `ink`, `muted` and the token colours have a contrast of 4.5:1 or more on `surface` and on the running line. */
const PALETTES = {
  light: {
    surface: "#ffffff",
    raised: "#f7f8fb",
    line: "#d5dae3",
    selection: "#cfe0fc",
    ink: "#1b2333",
    muted: "#566178",
    keyword: "#6d28d9",
    type: "#1552b8",
    string: "#9a3412",
    number: "#0b6470",
    comment: "#116b3f",
  },
  dark: {
    surface: "#161b26",
    raised: "#1e2533",
    line: "#364055",
    selection: "#28426e",
    ink: "#e6eaf2",
    muted: "#9faac0",
    keyword: "#c9adff",
    type: "#8fbcff",
    string: "#ffb98f",
    number: "#72d8e4",
    comment: "#7fd0a0",
  },
  contrast: {
    surface: "#ffffff",
    raised: "#ffffff",
    line: "#000000",
    selection: "#b8d2ff",
    ink: "#000000",
    muted: "#1f2430",
    keyword: "#4a00a8",
    type: "#00309c",
    string: "#7a2200",
    number: "#00434d",
    comment: "#004a22",
  },
};

const INVISIBLE = "#00000000";

export function themeData(theme: Theme): editor.IStandaloneThemeData {
  const palette = PALETTES[theme];
  const tokens = {
    "": palette.ink,
    keyword: palette.keyword,
    type: palette.type,
    string: palette.string,
    regexp: palette.string,
    number: palette.number,
    comment: palette.comment,
  };
  return {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: false,
    rules: Object.entries(tokens).map(([token, foreground]) => ({ token, foreground })),
    colors: {
      "editor.background": palette.surface,
      "editor.foreground": palette.ink,
      "editor.selectionBackground": palette.selection,
      "editorCursor.foreground": palette.ink,
      "editorLineNumber.foreground": palette.muted,
      "editorLineNumber.activeForeground": palette.muted,
      "editorBracketMatch.background": INVISIBLE,
      "editorBracketMatch.border": palette.muted,
      "editorWidget.background": palette.raised,
      "editorWidget.foreground": palette.ink,
      "editorWidget.border": palette.line,
      "editorHoverWidget.border": palette.line,
      "editorSuggestWidget.border": palette.line,
      "editorSuggestWidget.selectedBackground": palette.selection,
      "editorSuggestWidget.selectedForeground": palette.ink,
      "editorSuggestWidget.selectedIconForeground": palette.ink,
      "editorSuggestWidget.highlightForeground": palette.type,
      "editorSuggestWidget.focusHighlightForeground": palette.type,
      "textPreformat.foreground": palette.ink,
      "scrollbar.shadow": INVISIBLE,
    },
  };
}
