<!-- @component Below the caption, which does the talking: the answers to choose from, the way on, and the score. -->
<script lang="ts">
  import { tick } from "svelte";
  import type { Playground } from "../session/playground.svelte.ts";
  import Icon from "../ui/Icon.svelte";
  import { isPageKey } from "../ui/keys.ts";
  import AnswerForm from "./AnswerForm.svelte";
  import { askingOf } from "./asking.ts";

  const ICONS = { right: "check", wrong: "close", skipped: "minus" } as const;

  const { playground }: { playground: Playground } = $props();
  const { quiz, player } = $derived(playground);
  const position = $derived(player.shown?.position);
  const asking = $derived(askingOf(playground));
  const isOver = $derived(quiz?.isOverAt(position) ?? false);
  const phase = $derived(
    asking ? "asking" : (quiz?.replyAt(position)?.mark ?? (isOver ? "over" : "between")),
  );
  const canGoOn = $derived(Boolean(quiz?.questions.length) && !asking && !isOver);
  let bar = $state<HTMLElement>();

  /** Plays on to the next question. A second press arrives at once. */
  function goOn(): void {
    if (player.goal === undefined) player.playTo(Infinity);
    else player.seek(player.goal);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !canGoOn || !isPageKey(event)) return;
    if (event.target instanceof Element && event.target.closest("button, a, summary, dialog")) return;
    event.preventDefault();
    goOn();
  }

  /** At a question the bar itself takes it, since a button would turn a late Enter into an answer. */
  function keepFocus(): void {
    if (!bar || (bar.contains(document.activeElement) && document.activeElement !== bar)) return;
    ((canGoOn && bar.querySelector("button")) || bar).focus({ preventScroll: true });
  }

  // The control that has the focus is about to go away.
  $effect.pre(() => {
    void [phase];
    if (!bar?.contains(document.activeElement)) return;
    void tick().then(keepFocus);
  });
</script>

<svelte:window {onkeydown} />

<section bind:this={bar} aria-label="Predict" tabindex="-1" data-predict={phase}>
  {#if asking}
    {#key asking.question}<AnswerForm {asking} />{/key}
  {:else if isOver}
    <button class="button primary" onclick={() => playground.restartQuiz()}>Start again</button>
    <button class="button" onclick={() => (playground.predicting = false)}>Stop predicting</button>
  {:else if canGoOn}
    <button class="button primary" aria-keyshortcuts="Enter" onclick={goOn}>
      {quiz?.replies.length ? "Continue" : "Play to the first question"}<kbd aria-hidden="true">Enter</kbd>
    </button>
  {:else if quiz}
    <p>Nothing to predict here. Questions come from hashing, growing, sharing and rotating.</p>
  {:else}
    <p>The questions come once the snippet has run.</p>
  {/if}
  {#if quiz?.replies.length}
    <div class="score">
      <span class="marks" aria-hidden="true">
        {#each quiz.replies as { mark }, index (index)}<span class={mark}>
            <Icon name={ICONS[mark]} />
          </span>{/each}
      </span>
      {quiz.score} of {quiz.replies.length} right
    </div>
  {/if}
</section>

<style>
  section {
    position: relative;
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 0.375em 0.5em;
    align-items: center;
    min-height: 3em;
    padding: 0.25em 20px 0.55em;
    font-size: calc(0.9375rem * min(1.4, var(--text-size, 1)));
    outline-offset: -3px;
  }
  /* The caption and the bar are one card, whose colour says how things stand. */
  :global(main:has([data-predict])) {
    --card: var(--surface);
    --edge: transparent;
  }
  :global(main:has([data-predict="asking"], [data-predict="over"])) {
    --card: color-mix(in srgb, var(--accent-soft) 55%, var(--surface));
    --edge: var(--accent);
  }
  :global(main:has([data-predict="right"])) {
    --card: color-mix(in srgb, var(--pointer-soft) 70%, var(--surface));
    --edge: var(--pointer);
  }
  :global(main:has([data-predict="wrong"])) {
    --card: var(--danger-soft);
    --edge: var(--danger);
  }
  section,
  :global(main:has([data-predict]) > .caption) {
    background: var(--card);
    box-shadow: inset 5px 0 var(--edge);
  }
  section :global(.button) {
    height: 2.2em;
  }
  section :global(kbd) {
    padding: 0 0.35em;
    font: 500 0.8em/1.35 var(--font-sans);
    border: 1px solid color-mix(in srgb, currentColor 45%, transparent);
    border-radius: 0.3em;
  }
  p {
    margin: 0;
    color: var(--muted);
  }
  .score,
  .marks {
    display: flex;
    gap: 0.6em;
    align-items: center;
  }
  .score {
    margin-left: auto;
    font-weight: 600;
    white-space: nowrap;
  }
  .marks {
    gap: 0.15em;
  }
  .marks span {
    display: grid;
    place-items: center;
    width: 1.15rem;
    height: 1.15rem;
    color: var(--surface);
    background: var(--muted);
    border-radius: 50%;
  }
  .marks :global(svg) {
    height: 0.75rem;
    stroke-width: 2.4;
  }
  .marks .right {
    background: var(--pointer);
  }
  .marks .wrong {
    background: var(--danger);
  }
  [data-predict="asking"] .marks {
    display: none;
  }
  @media (max-width: 760px), (max-height: 500px) and (orientation: landscape) {
    section {
      padding-inline: 12px;
      font-size: 0.9375rem;
    }
    section :global(kbd),
    .marks,
    [data-predict="asking"] .score {
      display: none;
    }
  }
  /* Here the caption is a cell of the page's grid, and the bar lies at the foot of the stage. */
  @media (max-height: 500px) and (orientation: landscape) {
    section {
      z-index: 1;
      grid-area: stage;
      align-self: end;
    }
    :global(.app:not(.presenting) > main:has([data-predict]) > .stage) {
      margin-bottom: 2.8125rem;
    }
  }
</style>
