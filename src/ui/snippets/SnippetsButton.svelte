<script lang="ts">
  import type { Draft } from "../../drafts/draft-store.ts";
  import type { Playground } from "../../session/playground.svelte.ts";
  import Icon from "../Icon.svelte";
  import SnippetsDialog from "./SnippetsDialog.svelte";

  const { playground }: { playground: Playground } = $props();
  let open = $state(false);
  /** Kept here, so that a delete can still be undone after the dialog has been closed. */
  let deleted = $state.raw<readonly Draft[]>([]);
</script>

<button class="button" title="My snippets and files" aria-haspopup="dialog" onclick={() => (open = true)}>
  <Icon name="folder" /><span class="menu-only">My snippets</span>
</button>
{#if open}<SnippetsDialog {playground} bind:deleted onclose={() => (open = false)} />{/if}
