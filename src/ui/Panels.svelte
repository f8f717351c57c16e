<!-- @component Pseudocode, variables and output, all as of the step on screen. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { tabKeys } from "../access/tab-keys.ts";
  import CostPanel from "../cost/CostPanel.svelte";
  import type { Line } from "../narration/listing.ts";
  import DamageBoundary from "../timeline/DamageBoundary.svelte";
  import type { Shown } from "../timeline/player.svelte.ts";
  import Console from "./Console.svelte";
  import Pseudocode from "./Pseudocode.svelte";
  import Variables from "./Variables.svelte";

  const TABS = ["How it works", "Variables", "Console", "Cost"] as const;
  const MOST_LINES = 1000;

  interface Props {
    shown: Shown | undefined;
    line: Line;
    height: number;
    /** Changes when another snippet is opened. */
    documentKey: number;
    onseek: (position: number) => void;
    /** Tells whether the open panel would like more height than a listing needs. */
    ontall: (tall: boolean) => void;
  }

  const { shown, line, height, documentKey, onseek, ontall }: Props = $props();
  let open = $state<(typeof TABS)[number]>(TABS[0]);
  let panel: HTMLElement;
  const output = $derived(shown?.playhead.run.output(shown.position, MOST_LINES) ?? { lines: [], total: 0 });
  const printed = $derived(output.total);

  // The tall panel would keep a new lesson's card shut.
  $effect.pre(() => {
    void [documentKey];
    if (untrack(() => open) === "Cost") open = TABS[0];
  });

  $effect(() => ontall(open === "Cost"));

  $effect(() => {
    if (open === "Console" && printed > 0) panel.scrollTop = panel.scrollHeight;
  });
</script>

<section style:height="{height}px">
  <div role="tablist" aria-label="About this step" {@attach tabKeys}>
    {#each TABS as tab (tab)}
      <button
        role="tab"
        aria-selected={open === tab}
        tabindex={open === tab ? 0 : -1}
        aria-controls="panel"
        onclick={() => (open = tab)}
      >
        {tab}
        {#if tab === "Console" && printed > 0}<span aria-hidden="true">
            {printed.toLocaleString("en")}
          </span>{/if}
      </button>
    {/each}
  </div>
  <div id="panel" role="tabpanel" aria-label={open} tabindex="0" bind:this={panel}>
    {#if open === "How it works"}<Pseudocode {line} />{/if}
    {#if open === "Variables" && shown}<Variables {shown} />{/if}
    {#if open === "Cost" && shown}<DamageBoundary {shown}><CostPanel {shown} {onseek} /></DamageBoundary>{/if}
    <div hidden={open !== "Console"}><Console {...output} /></div>
  </div>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  [role="tablist"] {
    display: flex;
    gap: 1.125rem;
    padding: 0 0.875rem;
  }
  button {
    padding: 0.5rem 0 0.25rem;
    font-size: 0.8438rem;
    font-weight: 550;
    color: var(--muted);
    background: none;
    border: 0;
    border-bottom: 2px solid transparent;
  }
  [aria-selected="true"] {
    color: var(--ink);
    border-color: var(--accent);
  }
  span {
    padding: 0 0.375rem;
    font-size: 0.75rem;
    color: var(--ink);
    background: var(--accent-soft);
    border-radius: 0.5625rem;
  }
  [role="tabpanel"] {
    flex: 1;
    min-height: 0;
    margin-top: 0.375rem;
    overflow: auto;
    font: 0.7812rem/1.188rem var(--font-mono);
    font-variant-ligatures: none;
    outline-offset: -2px;
  }
  /* There is no splitter here, to draw the edge or to set the height. */
  @media (max-width: 760px), (max-height: 500px) and (orientation: landscape) {
    section {
      min-height: 11.375rem;
      border-top: 1px solid var(--line);
    }
  }
</style>
