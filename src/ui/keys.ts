import type { Playground } from "../session/playground.svelte.ts";
import { KEY_TABLE } from "./key-table.ts";

const COMMANDS = new Map(
  Object.values(KEY_TABLE)
    .flat()
    .flatMap(({ keys, command }) =>
      command ? keys.map((key) => [key.toLowerCase(), command] as const) : [],
    ),
);

/** Ctrl/Cmd+S saves the snippet, wherever the focus is, in place of the browser's "Save page". */
export function handleSaveKey(event: KeyboardEvent, playground: Playground): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
  // On a layout without Latin letters, shortcuts go by the key's place.
  const isS = /^[ -~]$/.test(event.key) ? event.key.toLowerCase() === "s" : event.code === "KeyS";
  if (!isS) return;
  event.preventDefault();
  if (!event.repeat) playground.saveFile();
}

/** Whether a key is free to be a command: it is no shortcut, and no text field, menu or dialog has a use for it. */
export function isPageKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return false;
  const target = event.target instanceof Element ? event.target : document.body;
  return (
    !target.closest("input:not([type=checkbox]), textarea, select, [contenteditable], [data-editor]") &&
    !document.querySelector("dialog[open]:not([data-lets-step])")
  );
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
  if (!isPageKey(event)) return;
  if (event.key === " " && target.closest("button, a, input")) return;
  const command = COMMANDS.get(event.key.toLowerCase());
  if (!command) return;
  event.preventDefault();
  command(playground);
}
