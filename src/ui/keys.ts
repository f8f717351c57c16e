import type { Playground } from "../session/playground.svelte.ts";
import type { Level } from "../timeline/navigation.ts";

export const LEVEL_KEYS: Record<Level, string> = { line: "L", call: "C", detail: "D" };

function commandsOf(playground: Playground): Record<string, (() => void) | undefined> {
  const { player } = playground;
  const [forward, back] = [(): void => player.step(1), (): void => player.step(-1)];
  const levels = Object.entries(LEVEL_KEYS).map(([level, key]) => [
    key.toLowerCase(),
    () => playground.stepBy(level as Level),
  ]);
  return {
    arrowright: forward,
    arrowdown: forward,
    pagedown: forward,
    arrowleft: back,
    arrowup: back,
    pageup: back,
    home: () => player.seek(0),
    end: () => player.seek(Infinity),
    " ": () => player.togglePlay(),
    "]": () => player.jumpToMark(1),
    "[": () => player.jumpToMark(-1),
    n: () => player.jumpToMark(1),
    p: () => player.jumpToMark(-1),
    "+": () => player.changeSpeed(1),
    "=": () => player.changeSpeed(1),
    "-": () => player.changeSpeed(-1),
    ...Object.fromEntries(levels),
  };
}

/** The page's keys. They give way to text fields and menus, and Space to the button that has the focus. */
export function handleKey(event: KeyboardEvent, playground: Playground): void {
  if (event.defaultPrevented) return;
  const target = event.target instanceof Element ? event.target : document.body;
  if (event.ctrlKey || event.metaKey || event.altKey) {
    if (event.key !== "Enter" || event.altKey) return;
    event.preventDefault();
    return playground.run();
  }
  if (target.closest("input, textarea, select, [contenteditable], [data-editor]")) return;
  if (event.key === " " && target.closest("button, a")) return;
  const command = commandsOf(playground)[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  command();
}
