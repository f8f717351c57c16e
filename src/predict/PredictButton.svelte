<script lang="ts">
  import type { Playground } from "../session/playground.svelte.ts";
  import Icon from "../ui/Icon.svelte";

  const { playground }: { playground: Playground } = $props();

  function toggle(event: MouseEvent & { currentTarget: HTMLElement }): void {
    playground.predicting = !playground.predicting;
    // After a click, Enter and Space are meant for the questions, and would otherwise end them.
    if (event.detail > 0) event.currentTarget.blur();
  }
</script>

<button
  class="button"
  aria-pressed={playground.predicting}
  title="Pause and ask what comes next"
  onclick={toggle}
>
  <Icon name="predict" /><span class="wide-only">Predict</span>
</button>
