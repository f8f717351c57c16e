<script lang="ts">
  import type { Playground } from "../session/playground.svelte.ts";
  import Icon from "../ui/Icon.svelte";
  import type ExportDialog from "./ExportDialog.svelte";

  const { playground }: { playground: Playground } = $props();
  /** There while it is open. */
  let Dialog = $state.raw<typeof ExportDialog>();

  async function open(): Promise<void> {
    playground.player.pause();
    try {
      Dialog = (await import("./ExportDialog.svelte")).default;
    } catch {
      const message = "Export could not be loaded. Check the connection, and reload the page.";
      playground.notice = { kind: "problem", message };
    }
  }
</script>

<button class="button" title="A picture, a handout or embed code" aria-haspopup="dialog" onclick={open}>
  <Icon name="picture" />Export
</button>
{#if Dialog}<Dialog {playground} onclose={() => (Dialog = undefined)} />{/if}
