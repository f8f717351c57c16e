<script lang="ts">
  import Icon from "../ui/Icon.svelte";
  import { preferences } from "../ui/preferences.svelte.ts";

  /** The class of its words, which says when they fold away. */
  const { words = "menu-only" }: { words?: string } = $props();
</script>

<button
  class="button"
  aria-pressed={preferences.theme === "contrast"}
  title="High contrast, for a weak projector"
  onclick={() => preferences.toggleContrast()}
>
  <Icon name="contrast" /><span class={words}>High contrast</span>
</button>
