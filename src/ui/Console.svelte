<script lang="ts">
  import type { OutputLine } from "../timeline/run.ts";

  const { lines, total }: { lines: readonly OutputLine[]; total: number } = $props();
  const left = $derived(total - lines.length);
</script>

{#if left > 0}<p>{left.toLocaleString("en")} earlier lines are left out. Step back to see them.</p>{/if}
{#if total === 0}<p>Nothing has been printed up to this step.</p>{/if}
<pre data-console>{#each lines as { text, isError }, index (left + index)}<span class={{ isError }}
      >{`${text}\n`}</span
    >{/each}</pre>

<style>
  p,
  pre {
    padding: 0 0.875rem;
    margin: 0;
  }
  p {
    font-family: var(--font-sans);
    color: var(--muted);
  }
  pre {
    font: inherit;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .isError {
    color: var(--danger);
  }
</style>
