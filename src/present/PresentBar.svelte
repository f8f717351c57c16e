<!-- @component Takes the header's place while presenting, and serves the clicker. -->
<script lang="ts">
  import { directivesOf, stopsIn } from "../lessons/directives.ts";
  import { LESSONS } from "../lessons/lessons.ts";
  import PredictButton from "../predict/PredictButton.svelte";
  import type { Playground } from "../session/playground.svelte.ts";
  import { countUpTo } from "../timeline/sorted.ts";
  import Icon from "../ui/Icon.svelte";
  import { isPageKey } from "../ui/keys.ts";
  import { TEXT_SIZES, preferences } from "../ui/preferences.svelte.ts";
  import { click } from "./clicker.ts";
  import ContrastButton from "./ContrastButton.svelte";
  import type { Presentation } from "./presentation.svelte.ts";

  const { playground, presentation }: { playground: Playground; presentation: Presentation } = $props();
  const { player, source } = $derived(playground);
  const title = $derived(
    directivesOf(source).title || LESSONS.find((lesson) => lesson.source === source)?.title || "Bucketscope",
  );
  // A run grows while it is recorded.
  const length = $derived(player.shown?.length);
  const stops = $derived(length && playground.recording ? stopsIn(playground.recording.run) : []);
  const passed = $derived(countUpTo(stops, player.shown?.position ?? 0));

  /** The clicker works wherever the focus is, since the speaker is away from the keyboard. */
  function clickerKey(event: KeyboardEvent): void {
    if (event.key !== "PageDown" && event.key !== "PageUp") return;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (document.querySelector("dialog[open]:not([data-lets-step])")) return;
    event.preventDefault();
    event.stopPropagation();
    click(player, stops, event.key === "PageDown" ? 1 : -1);
  }

  function escapeKey(event: KeyboardEvent): void {
    if (event.key === "Escape" && isPageKey(event)) void presentation.end();
  }
</script>

<svelte:window onkeydowncapture={clickerKey} onkeydown={escapeKey} />

{#snippet sizer(label: string, direction: 1 | -1, limit: number | undefined)}
  <button
    class={["button square", { spent: preferences.textSize === limit }]}
    aria-label={label}
    title={label}
    onclick={() => preferences.changeTextSize(direction)}
  >
    {direction > 0 ? "A+" : "A−"}
  </button>
{/snippet}

<header>
  <!-- The button that had the focus is gone. From here Tab reaches the tools, and Space plays. -->
  <h1 tabindex="-1" {@attach (heading) => heading.focus()}>
    {playground.predicting ? "What comes next?" : title}
  </h1>
  {#if stops.length > 0}<p>{passed > 0 ? `Stop ${passed} of ${stops.length}` : "Start"}</p>{/if}
  <PredictButton {playground} />
  <button
    class="button"
    aria-pressed={presentation.showsCode}
    title="Show the code too"
    onclick={() => (presentation.showsCode = !presentation.showsCode)}
  >
    <Icon name="source" /><span class="wide-only">Code</span>
  </button>
  <button
    class="button"
    aria-pressed={presentation.showsCost}
    title="Show the cost chart too"
    onclick={() => (presentation.showsCost = !presentation.showsCost)}
  >
    <Icon name="chart" /><span class="wide-only">Cost</span>
  </button>
  <ContrastButton words="wide-only" />
  {@render sizer("Smaller text", -1, TEXT_SIZES[0])}
  {@render sizer("Larger text", 1, TEXT_SIZES.at(-1))}
  <button class="button" title="Stop presenting (Esc)" onclick={() => presentation.end()}>
    <Icon name="close" /><span class="wide-only">Exit</span>
  </button>
</header>

<style>
  header {
    display: flex;
    gap: 0.375rem;
    align-items: center;
    height: 2.75rem;
    padding: 0 0.875rem 0 20px;
    border-bottom: 1px solid var(--line);
  }
  h1 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    font-size: 1.375rem;
    font-weight: 700;
    text-overflow: ellipsis;
    letter-spacing: -0.01em;
    white-space: nowrap;
    outline: none;
  }
  p {
    margin: 0 0.625rem;
    font-size: 1rem;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    color: var(--muted);
    white-space: nowrap;
  }
  @media (max-width: 760px) {
    header {
      gap: 0.25rem;
      padding-inline: 0.5rem;
    }
    h1 {
      font-size: 0.9375rem;
    }
    p {
      margin: 0;
      font-size: 0.8125rem;
    }
  }
</style>
