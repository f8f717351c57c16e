<script lang="ts">
  import type { Playground } from "../../session/playground.svelte.ts";
  import Icon from "../Icon.svelte";
  import ShareDialog from "./ShareDialog.svelte";

  const { playground }: { playground: Playground } = $props();
  let open = $state(false);

  function share(): void {
    playground.flushAddress();
    open = true;
  }
</script>

<button
  class="button primary"
  title="Copy a link to this text and step"
  aria-haspopup="dialog"
  onclick={share}
>
  <Icon name="link" /><span class="wide-only">Share</span>
</button>
{#if open}
  <ShareDialog
    session={playground.session}
    onsave={() => playground.saveFile()}
    onclose={() => (open = false)}
  />
{/if}
