<script lang="ts">
  import type { Playground } from "../../session/playground.svelte.ts";
  import Icon from "../../ui/Icon.svelte";
  import Gallery from "./Gallery.svelte";

  const { playground }: { playground: Playground } = $props();
  let open = $state(false);
</script>

<button
  class="button square"
  aria-label="All lessons"
  title="All lessons"
  aria-haspopup="dialog"
  onclick={() => (open = true)}
>
  <Icon name="gallery" />
</button>
{#if open}<Gallery {playground} onclose={() => (open = false)} />{/if}
