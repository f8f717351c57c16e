<!-- @component What there is to say about links, files and storage. It tops the page, where a phone shows it too. -->
<script lang="ts">
  import type { Playground } from "../session/playground.svelte.ts";
  import Icon from "./Icon.svelte";
  import { NOT_SAVING } from "./snippets/not-saving.ts";

  const { playground }: { playground: Playground } = $props();
  const { notice, drafts } = $derived(playground);
</script>

<div aria-live="polite">
  {#if drafts.trouble}
    <div class="bar">
      <p><strong>Not saving.</strong> {NOT_SAVING[drafts.trouble]}</p>
      <button class="button" onclick={() => playground.saveFile()}>Save as file</button>
    </div>
  {/if}
  {#if notice}
    {@const { kind, message, recovered } = notice}
    <div class={["bar", kind]}>
      <p role={kind === "problem" ? "alert" : undefined}>{message}</p>
      {#if recovered}
        <button class="button" onclick={() => playground.openRecovered(recovered)}>
          Open the recovered text
        </button>
      {/if}
      <button class="button square" aria-label="Dismiss" onclick={() => (playground.notice = undefined)}>
        <Icon name="close" />
      </button>
    </div>
  {:else if playground.held}
    <div class="bar">
      <p role="alert">
        <strong>This snippet has not been run.</strong> Its last run never ended, and may have crashed the tab.
      </p>
      <button class="button" onclick={() => playground.run()}>Run it anyway</button>
    </div>
  {/if}
</div>

<style>
  .bar {
    display: flex;
    flex-wrap: wrap;
    gap: 0.375rem 0.5rem;
    align-items: center;
    padding: 0.375rem 0.875rem 0.375rem 0.6875rem;
    background: var(--active-soft);
    border-bottom: 1px solid var(--line);
    border-left: 3px solid var(--active);
  }
  .problem {
    background: var(--danger-soft);
    border-left-color: var(--danger);
  }
  .square {
    margin-left: auto;
  }
  p {
    flex: 1 1 14rem;
    margin: 0;
    overflow-wrap: anywhere;
  }
</style>
