// How an embed behaves as a guest: whatever scrolls a page goes on scrolling its host.
import type { Player } from "../timeline/player.svelte.ts";

/** Keeps the wheel and a single finger from the stage inside `element`. Ctrl with the wheel, and two fingers, get through. */
export function leaveScrollingToHost(element: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  element.addEventListener("wheel", (event) => event.ctrlKey || event.stopPropagation(), options);
  element.addEventListener(
    "touchstart",
    (event) => event.touches.length > 1 || event.stopPropagation(),
    options,
  );
  return () => listening.abort();
}

/** Left and right step. The keys that scroll a page down do so only on the timeline. */
export function handleEmbedKey(event: KeyboardEvent, player: Player): void {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
  const [forward, back] = [(): void => player.step(1), (): void => player.step(-1)];
  const onTimeline = event.target instanceof Element && event.target.matches("[role=slider]");
  const commands: Partial<Record<string, () => void>> = {
    ArrowRight: forward,
    ArrowLeft: back,
    ...(onTimeline && {
      ArrowDown: forward,
      PageDown: forward,
      ArrowUp: back,
      PageUp: back,
      Home: () => player.seek(0),
      End: () => player.seek(Infinity),
    }),
  };
  const command = commands[event.key];
  if (!command) return;
  event.preventDefault();
  command();
}
