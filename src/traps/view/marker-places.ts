import type { TrapNote } from "../note.ts";

/** Where each note's marker stands on a timeline: at its step, but a `gap` from the next. Those that do not fit are left out. */
export function placeMarkers(
  notes: readonly TrapNote[],
  length: number,
  width: number,
  gap: number,
): { note: TrapNote; x: number }[] {
  const markers = notes
    .slice(0, Math.floor(width / gap) + 1)
    .map((note) => ({ note, x: (note.position / length) * width }));
  let least = 0;
  for (const marker of markers) least = (marker.x = Math.max(marker.x, least)) + gap;
  let most = width;
  for (const marker of markers.toReversed()) most = (marker.x = Math.min(marker.x, most)) - gap;
  return markers;
}
