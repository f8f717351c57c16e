<script lang="ts">
  import { EQUIVALENTS, EXAMPLE, HEADING, type Cell } from "../paste/equivalents.ts";
  import Dialog from "./Dialog.svelte";

  const { onclose }: { onclose(): void } = $props();
</script>

{#snippet words(cell: Cell)}
  {#each cell as part, index (index)}{#if index % 2}<code>{part}</code>{:else}{part}{/if}{/each}
{/snippet}

<Dialog title={HEADING} width={54} {onclose}>
  <table>
    <thead><tr><th scope="col">C++</th><th scope="col">TypeScript</th></tr></thead>
    <tbody>
      {#each EQUIVALENTS as [cpp, typescript], index (index)}
        <tr><td>{@render words(cpp)}</td><td>{@render words(typescript)}</td></tr>
      {/each}
    </tbody>
  </table>
  <h3>A whole snippet</h3>
  <pre>{EXAMPLE}</pre>
</Dialog>

<style>
  table {
    width: 100%;
    table-layout: fixed;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 0.3125rem 0.75rem 0.3125rem 0;
    text-align: left;
    overflow-wrap: break-word;
    vertical-align: baseline;
    border-bottom: 1px solid var(--line);
  }
  th:first-child {
    width: 42%;
  }
  code,
  pre {
    font: 0.8125rem/1.5 var(--font-mono);
    font-variant-ligatures: none;
    background: var(--sunken);
    border-radius: 0.25rem;
  }
  code {
    padding: 0.0625rem 0.1875rem;
  }
  h3 {
    margin: 1rem 0 0.5rem;
    font-size: inherit;
  }
  pre {
    padding: 0.75rem;
    margin: 0;
    white-space: pre-wrap;
  }
</style>
