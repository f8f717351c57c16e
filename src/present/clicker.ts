import type { Direction } from "../timeline/navigation.ts";
import type { Player } from "../timeline/player.svelte.ts";

/** A press of the clicker: to the next or the previous stop, or one step in a snippet without any. */
export function click(player: Player, stops: readonly number[], direction: Direction): void {
  if (!player.shown) return;
  const { position, length } = player.shown;
  if (direction > 0 && player.goal !== undefined) player.seek(player.goal);
  else if (stops.length === 0) player.step(direction);
  else if (direction > 0) player.playTo(stops.find((stop) => stop > position) ?? length);
  else player.seek(stops.findLast((stop) => stop < position) ?? 0);
}
