<script lang="ts">
  import { noteOn } from "../narration/variable-notes.ts";
  import type { Shown } from "../timeline/player.svelte.ts";
  import { framesAt } from "../timeline/variables.ts";

  const MOST_FRAMES = 40;

  const { shown }: { shown: Shown } = $props();
  const { frames, more } = $derived(framesAt(shown.playhead, MOST_FRAMES));
  const listed = $derived(
    frames.filter(({ scope, variables }) => scope.kind === "function" || variables.length > 0),
  );
</script>

{#if more}<p>Outer scopes are left out.</p>{/if}
{#each listed as { address, scope, variables } (address)}
  {#if scope.kind === "function"}<h2>in {scope.name}()</h2>{/if}
  <dl>
    {#each variables as { id, name, text, target } (id)}
      <div data-variable={name}>
        <dt>{name}</dt>
        <dd>
          {text}
          {#if target}<span>{noteOn(target, shown.playhead.scene)}</span>{/if}
        </dd>
      </div>
    {/each}
  </dl>
{:else}
  <p>No variable has a value yet.</p>
{/each}

<style>
  dl,
  p,
  h2 {
    padding: 0 14px;
    margin: 0;
  }
  h2,
  p,
  span {
    font: 12.5px/19px var(--font-sans);
    color: var(--muted);
  }
  h2 {
    margin-top: 4px;
    font-weight: 600;
    border-top: 1px solid var(--line);
  }
  div {
    display: flex;
    gap: 12px;
  }
  dt {
    min-width: 7ch;
    font-weight: 650;
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  span {
    white-space: nowrap;
  }
</style>
