import type { Recording } from "../session/edited-run.svelte.ts";
import type { Player } from "../timeline/player.svelte.ts";

/** What each pane of the export dialog works from. */
export interface PaneProps {
  recording: Recording;
  player: Player;
  title: string;
  showSpans: boolean;
}

export function troubleOf(error: unknown): string {
  return `This could not be made. ${error instanceof Error ? error.message : ""}`;
}
