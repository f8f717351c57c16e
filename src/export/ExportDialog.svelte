<script lang="ts">
  import { tabKeys } from "../access/tab-keys.ts";
  import { directivesOf } from "../lessons/directives.ts";
  import { LESSONS } from "../lessons/lessons.ts";
  import type { Playground } from "../session/playground.svelte.ts";
  import Dialog from "../ui/Dialog.svelte";
  import EmbedPane from "./EmbedPane.svelte";
  import HandoutPane from "./HandoutPane.svelte";
  import PicturePane from "./PicturePane.svelte";

  const TABS = ["Picture", "Handout", "Embed"] as const;

  const { playground, onclose }: { playground: Playground; onclose(): void } = $props();
  const id = $props.id();
  let open = $state<(typeof TABS)[number]>(TABS[0]);
  const { recording, player, showSpans } = $derived(playground);
  const source = $derived(recording?.run.source ?? "");
  const title = $derived(
    directivesOf(source).title ||
      (LESSONS.find((lesson) => lesson.source === source)?.title ?? playground.drafts.name),
  );
</script>

<Dialog title="Export" width={72} letsStep {onclose}>
  {#if playground.state === "running"}
    <p>The snippet is still running.</p>
  {:else if playground.predicting}
    <p>An export would give the answers away. Turn Predict off first.</p>
  {:else if !recording || !player.shown}
    <p>There is nothing to export, since nothing has run. Mend the snippet, or pick a lesson.</p>
  {:else}
    {#if !playground.inSync}<p class="stale">
        This is from the last text that ran, not the one in the editor.
      </p>{/if}
    <div role="tablist" aria-label="What to export" {@attach tabKeys}>
      {#each TABS as tab (tab)}
        <button
          role="tab"
          aria-selected={open === tab}
          aria-controls={id}
          tabindex={open === tab ? 0 : -1}
          onclick={() => (open = tab)}
        >
          {tab}
        </button>
      {/each}
    </div>
    <div {id} role="tabpanel" aria-label={open}>
      {#if open === "Picture"}<PicturePane {recording} {player} {title} {showSpans} />
      {:else if open === "Handout"}<HandoutPane {recording} {player} {title} {showSpans} />
      {:else}<EmbedPane {recording} {player} {title} {showSpans} />{/if}
    </div>
  {/if}
</Dialog>

<style>
  [role="tablist"] {
    display: flex;
    gap: 1.25rem;
    margin-bottom: 1rem;
    border-bottom: 1px solid var(--line);
  }
  button {
    padding: 0.25rem 0.125rem 0.4375rem;
    margin-bottom: -1px;
    font-weight: 600;
    color: var(--muted);
    background: none;
    border: 0;
    border-bottom: 2px solid transparent;
  }
  [aria-selected="true"] {
    color: var(--ink);
    border-color: var(--accent);
  }
  .stale {
    padding: 0.5rem 0.75rem;
    margin: 0 0 0.75rem;
    background: var(--active-soft);
    border-left: 3px solid var(--active);
  }
</style>
