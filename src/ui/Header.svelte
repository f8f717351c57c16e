<script lang="ts">
  import { LESSONS } from "../lessons/lessons.ts";
  import type { Playground } from "../session/playground.svelte.ts";
  import Icon from "./Icon.svelte";
  import LessonNote from "./LessonNote.svelte";
  import Menu from "./Menu.svelte";
  import { preferences } from "./preferences.svelte.ts";
  import ShareButton from "./share/ShareButton.svelte";
  import SnippetsButton from "./snippets/SnippetsButton.svelte";

  const OWN = "own";

  const { playground }: { playground: Playground } = $props();
  const lesson = $derived(LESSONS.find(({ source }) => source === playground.source));
  const options = $derived([
    ...(lesson ? [] : [{ value: OWN, text: "Your own snippet" }]),
    ...LESSONS.map(({ title, chapter }) => ({
      value: title,
      text: title,
      group: chapter,
    })),
  ]);
  const otherTheme = $derived(preferences.theme === "dark" ? "light" : "dark");

  function choose(title: string): void {
    const chosen = LESSONS.find((candidate) => candidate.title === title);
    if (chosen) playground.openLesson(chosen);
  }
</script>

<header>
  <h1><img src="./icon.svg" alt="" /><span>Bucketscope</span></h1>
  <Menu label="Lesson" value={lesson?.title ?? OWN} {options} onchoose={choose} />
  {#if playground.state === "running"}
    <button class="button run" title="Stop the run" onclick={() => playground.stop()}>
      <Icon name="stop" />Stop
    </button>
  {:else}
    <button class="button run" title="Run again (Ctrl+Enter or ⌘Enter)" onclick={() => playground.run()}>
      <Icon name="run" />Run
    </button>
  {/if}
  {#if playground.skippedSetUp}<LessonNote onstart={() => playground.player.seek(0)} />{/if}
  <button
    class="button square theme"
    aria-label="Use the {otherTheme} theme"
    title="Use the {otherTheme} theme"
    onclick={() => preferences.toggleTheme()}
  >
    <Icon name={otherTheme === "dark" ? "moon" : "sun"} />
  </button>
  <SnippetsButton {playground} />
  <ShareButton {playground} />
</header>

<style>
  header {
    position: relative;
    display: flex;
    gap: 0.5rem;
    align-items: center;
    height: 2.75rem;
    padding: 0 0.875rem;
    border-bottom: 1px solid var(--line);
  }
  h1 {
    display: flex;
    gap: 0.5rem;
    align-items: center;
    margin: 0 0.625rem 0 0;
    font-size: 1.062rem;
    font-weight: 700;
    letter-spacing: -0.01em;
  }
  img {
    width: 1.5rem;
    height: 1.5rem;
  }
  .run {
    flex: none;
    width: 4.875rem;
    padding: 0;
  }
  .theme {
    margin-left: auto;
  }
  @media (max-width: 1000px) {
    h1 {
      margin: 0;
    }
    h1 span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
  @media (max-width: 760px) {
    header {
      gap: 0.375rem;
      padding: 0 0.5rem;
    }
    .run {
      width: 4.125rem;
    }
  }
</style>
