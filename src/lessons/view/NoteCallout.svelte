<!-- @component The notes of the line that is about to run, at the foot of the stage, so that they show without the code too. -->
<script lang="ts">
  import type { Shown } from "../../timeline/player.svelte.ts";
  import { directivesOf } from "../directives.ts";
  import NoteCard from "./NoteCard.svelte";

  const { shown }: { shown: Shown | undefined } = $props();
  const notes = $derived.by(() => {
    const [run, step] = [shown?.playhead.run, shown?.playhead.step];
    const site = step?.kind === "statement" ? run?.program.sites[step.site] : undefined;
    if (!run || site?.kind !== "statement") return [];
    return directivesOf(run.source).notes.filter(
      ({ line }) => site.start.line <= line && line <= site.end.line,
    );
  });
</script>

<div aria-live="polite" data-lesson-note>
  {#each notes as { text }, index (index)}<NoteCard {text} />{/each}
</div>

<style>
  div {
    position: absolute;
    inset: auto 0.5rem 0.5rem;
    display: grid;
    gap: 0.25rem;
    justify-items: start;
    pointer-events: none;
  }
</style>
