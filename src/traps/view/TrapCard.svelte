<!-- @component The whole text of a note. -->
<script lang="ts">
  import { spansOf } from "../../narration/markup.ts";
  import { headingOf, type TrapNote } from "../note.ts";
  import TrapSign from "./TrapSign.svelte";

  const { note }: { note: TrapNote } = $props();
</script>

{#snippet sentence(marked: string)}
  {#each spansOf(marked) as { text, isCode }, index (index)}
    {#if isCode}<code>{text}</code>{:else}{text}{/if}
  {/each}
{/snippet}

<div class="card">
  <strong><TrapSign />{headingOf(note)}</strong>
  <p>{@render sentence(note.happened)}</p>
  <p><b>Cure:</b> {@render sentence(note.cure)}</p>
</div>

<style>
  .card {
    padding: var(--trap-padding, 0.5rem 0.75rem);
    font: 0.875rem/1.3 var(--font-sans);
    color: var(--ink);
    overflow-wrap: anywhere;
    background: var(--danger-soft);
    border: 1px solid var(--danger);
    border-radius: var(--trap-radius, 0.5rem);
  }
  strong {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    font-weight: 650;
    color: var(--danger);
  }
  p {
    margin: 0.125rem 0 0;
  }
  b {
    font-weight: 650;
  }
  code {
    font: 600 0.93em/1 var(--font-mono);
    font-variant-ligatures: none;
  }
</style>
