// Every key of the page. `keys.ts` acts on this table, and `?` shows it.
import type { Playground } from "../session/playground.svelte.ts";
import { LEVELS, type Level } from "../timeline/navigation.ts";

export const LEVEL_KEYS: Record<Level, string> = { line: "L", call: "C", detail: "D" };

export interface KeyRow {
  /** As `KeyboardEvent.key` has them, in either case. */
  readonly keys: readonly string[];
  readonly does: string;
  /** A row without one is served by the part of the page that it is about. */
  readonly command?: (playground: Playground) => void;
}

export const KEY_TABLE: Readonly<Record<string, readonly KeyRow[]>> = {
  Stepping: [
    {
      keys: ["ArrowRight", "ArrowDown", "PageDown"],
      does: "Next step",
      command: ({ player }) => player.step(1),
    },
    {
      keys: ["ArrowLeft", "ArrowUp", "PageUp"],
      does: "Previous step",
      command: ({ player }) => player.step(-1),
    },
    { keys: ["Home"], does: "Start of the run", command: ({ player }) => player.seek(0) },
    { keys: ["End"], does: "End of the run", command: ({ player }) => player.seek(Infinity) },
    { keys: ["N", "]"], does: "Next mark on the timeline", command: ({ player }) => player.jumpToMark(1) },
    { keys: ["P", "["], does: "Previous mark", command: ({ player }) => player.jumpToMark(-1) },
    ...LEVELS.map((level): KeyRow => ({
      keys: [LEVEL_KEYS[level]],
      does: `Step by ${level}`,
      command: (playground) => playground.stepBy(level),
    })),
  ],
  Playing: [
    { keys: [" "], does: "Play or pause", command: ({ player }) => player.togglePlay() },
    { keys: ["+", "="], does: "Faster", command: ({ player }) => player.changeSpeed(1) },
    { keys: ["-"], does: "Slower", command: ({ player }) => player.changeSpeed(-1) },
  ],
  "The snippet": [
    { keys: ["Ctrl+Enter"], does: "Run it now" },
    { keys: ["Ctrl+S"], does: "Save it as a file" },
    { keys: ["Escape"], does: "Leave the editor" },
  ],
  "In class": [
    { keys: ["PageDown", "PageUp"], does: "From stop to stop, while presenting" },
    { keys: ["S"], does: "Move the spotlight on" },
    { keys: ["Escape"], does: "End the spotlight, or presenting" },
    { keys: ["K"], does: "Skip a question of Predict" },
    { keys: ["Enter"], does: "Go on after an answer" },
  ],
  Help: [{ keys: ["?"], does: "This list" }],
};
