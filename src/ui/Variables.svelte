<script lang="ts">
  import { noteOn } from "../narration/variable-notes.ts";
  import type { Shown } from "../timeline/player.svelte.ts";
  import { framesAt, type VariableView } from "../timeline/variables.ts";

  const MOST_FRAMES = 40;

  const { shown }: { shown: Shown } = $props();
  const { frames, more } = $derived(framesAt(shown.playhead, MOST_FRAMES));
  /** Each running function with the variables of its blocks, innermost first. */
  const calls = $derived.by(() => {
    const groups: { address: number; title: string; variables: VariableView[] }[] = [];
    for (const { address, scope, variables } of frames) {
      if (scope.kind === "function") groups.push({ address, title: `in ${scope.name}()`, variables: [] });
      else if (groups.length === 0)
        groups.push({
          address,
          title: scope.kind === "module" ? "at the top level" : "further out",
          variables: [],
        });
      groups[groups.length - 1].variables.push(...variables);
    }
    return groups.reverse();
  });
</script>

{#each calls as { address, title, variables } (address)}
  {#if calls.length > 1}<h2>{title}</h2>{/if}
  <dl>
    {#each variables as { name, text, target }, index (index)}
      <div data-variable={name}>
        <dt>{name}</dt>
        <dd>
          {text}
          {#if target}<span>{noteOn(target, shown.playhead.scene)}</span>{/if}
        </dd>
      </div>
    {/each}
  </dl>
{/each}
{#if more}<p>Scopes further out are left out.</p>{/if}
{#if calls.every(({ variables }) => variables.length === 0)}<p>No variable has a value yet.</p>{/if}

<style>
  dl,
  p,
  h2 {
    padding: 0 0.875rem;
    margin: 0;
  }
  h2,
  p,
  span {
    font: 0.7812rem/1.188rem var(--font-sans);
    color: var(--muted);
  }
  h2 {
    font-weight: 600;
  }
  dl + h2 {
    margin-top: 0.25rem;
    border-top: 1px solid var(--line);
  }
  div {
    display: flex;
    gap: 0.75rem;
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
