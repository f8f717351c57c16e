<!-- @component A snippet's title, introduction and exercise as prose, with the ways to its stops and its neighbours. -->
<script lang="ts">
  import type { Playground } from "../../session/playground.svelte.ts";
  import Icon from "../../ui/Icon.svelte";
  import { directivesOf } from "../directives.ts";
  import { LESSONS, placeInCourse } from "../lessons.ts";
  import StopLinks from "./StopLinks.svelte";

  const MOST_HINTS = 2;

  interface Props {
    playground: Playground;
    /** Whether a tall panel leaves room for either the text or the code. The text then gives way. */
    crowded: boolean;
  }

  const { playground, crowded }: Props = $props();
  const { title, intro, tryThis, stops, hints } = $derived(directivesOf(playground.source));
  const place = $derived(placeInCourse(playground.source));
  /** The snippet whose text was put away. The next one shows its own. */
  let dismissed = $state<number>();
  let open = $derived(dismissed !== playground.documentKey && !crowded);

  function toggle(): void {
    const wanted = !open;
    dismissed = wanted ? undefined : playground.documentKey;
    open = wanted;
  }
</script>

{#snippet neighbour(label: string, icon: "back" | "forward", index: number)}
  {@const lesson = LESSONS[index]}
  <button
    class={["button square", { spent: !lesson }]}
    aria-label={label}
    aria-disabled={!lesson}
    title={lesson ? `${label}: ${lesson.title}` : undefined}
    onclick={() => lesson && playground.openLesson(lesson)}
  >
    <Icon name={icon} />
  </button>
{/snippet}

{#if title || intro || tryThis || stops.length > 0}
  {@const label = open ? "Hide the introduction" : "Show the introduction"}
  <section aria-label="About this lesson">
    <div class="head">
      <h2>{title || "Lesson"}</h2>
      {#if place >= 0}
        {@render neighbour("Previous lesson", "back", place - 1)}
        {@render neighbour("Next lesson", "forward", place + 1)}
      {/if}
      <button
        class="button square"
        aria-label={label}
        title={label}
        onclick={toggle}
      >
        <Icon name={open ? "close" : "plus"} />
      </button>
    </div>
    {#if open}
      {#if intro || tryThis}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (a long text scrolls) -->
        <div class="prose" tabindex="0" role="group" aria-label="Introduction">
          {#if intro}<p>{intro}</p>{/if}
          {#if tryThis}<p><strong>Try:</strong> {tryThis}</p>{/if}
        </div>
      {/if}
      {#if stops.length > 0}<StopLinks {playground} />{/if}
    {/if}
  </section>
{/if}
<!-- Not while the word is still being typed. -->
{#if playground.state !== "running"}
  {#each hints.slice(0, MOST_HINTS) as { line, text }, index (index)}
    <p class="hint" data-directive-hint>Line {line}: {text}</p>
  {/each}
{/if}

<style>
  section,
  .hint {
    flex: none;
    padding: 0.25rem 0.5rem 0.25rem 0.875rem;
    font-size: 0.8125rem;
    line-height: 1.33;
    overflow-wrap: anywhere;
    background: var(--sunken);
    border-bottom: 1px solid var(--line);
  }
  .head {
    display: flex;
    gap: 0.125rem;
    align-items: center;
  }
  h2 {
    flex: 1;
    max-height: 4em;
    margin: 0;
    overflow: hidden;
    font-size: 0.875rem;
    font-weight: 650;
  }
  .head .button {
    flex: none;
    min-width: 1.625rem;
    height: 1.625rem;
    background: none;
    border-color: transparent;
  }
  .head .button:not(.spent):hover {
    background: var(--accent-soft);
  }
  .prose {
    max-height: max(6rem, 18dvh);
    overflow-y: auto;
  }
  p {
    margin: 0;
  }
  .prose p + p {
    margin-top: 0.1875rem;
  }
  strong {
    font-weight: 650;
    color: var(--pointer);
  }
  .hint {
    color: var(--muted);
  }
</style>
