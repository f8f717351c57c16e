<!-- @component A button above the timeline for each note. It goes beside the slider, whose children no screen reader sees. -->
<script lang="ts">
  import type { Player } from "../../timeline/player.svelte.ts";
  import { pageScale } from "../../ui/scale.ts";
  import { headingOf } from "../note.ts";
  import { trapNotes } from "../notes.ts";
  import { placeMarkers } from "./marker-places.ts";
  import TrapSign from "./TrapSign.svelte";

  const SIZE = 24;

  const { player, width }: { player: Player; width: number } = $props();
  const markers = $derived.by(() => {
    const { shown } = player;
    if (!shown) return [];
    const { run } = shown.playhead;
    const notes = trapNotes(run).filter(({ position }) => !run.isPartial || position <= shown.position);
    return placeMarkers(notes, shown.length, width, SIZE * pageScale());
  });
</script>

{#each markers as { note, x } (note)}
  <button
    data-trap-marker={note.trap}
    style:left="{x}px"
    title={headingOf(note)}
    aria-label="Go to the step. {headingOf(note)}"
    aria-current={note.position === player.shown?.position ? "step" : undefined}
    onclick={() => player.seek(note.position)}
  >
    <TrapSign />
  </button>
{/each}

<style>
  button {
    position: absolute;
    top: -0.375rem;
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    padding: 0;
    background: none;
    border: 0;
    border-radius: 50%;
    translate: -50%;
  }
  button:hover,
  [aria-current] {
    background: var(--danger-soft);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
</style>
