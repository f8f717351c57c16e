<script lang="ts">
  import ExportButton from "../export/ExportButton.svelte";
  import HelpButton from "../help/HelpButton.svelte";
  import { directivesOf } from "../lessons/directives.ts";
  import { LESSONS, placeInCourse } from "../lessons/lessons.ts";
  import GalleryButton from "../lessons/view/GalleryButton.svelte";
  import PredictButton from "../predict/PredictButton.svelte";
  import ContrastButton from "../present/ContrastButton.svelte";
  import PresentButton from "../present/PresentButton.svelte";
  import type { Playground } from "../session/playground.svelte.ts";
  import HeaderTools from "./HeaderTools.svelte";
  import Icon from "./Icon.svelte";
  import Menu from "./Menu.svelte";
  import { preferences } from "./preferences.svelte.ts";
  import ShareButton from "./share/ShareButton.svelte";
  import SnippetsButton from "./snippets/SnippetsButton.svelte";

  const OWN = "own";

  const { playground, onpresent }: { playground: Playground; onpresent(): void } = $props();
  // A title can answer a question.
  const lesson = $derived(
    playground.predicting ? undefined : LESSONS.find(({ source }) => source === playground.source),
  );
  const options = $derived([
    ...(lesson
      ? []
      : [{ value: OWN, text: playground.predicting ? "What comes next?" : ownTitle(playground.source) }]),
    ...LESSONS.map(({ title, chapter }) => ({
      value: title,
      text: title,
      group: chapter,
    })),
  ]);
  const otherTheme = $derived(preferences.theme === "dark" ? "light" : "dark");

  function ownTitle(source: string): string {
    const { title } = directivesOf(source);
    return placeInCourse(source) < 0 ? title || "Your own snippet" : `Edited: ${title}`;
  }

  function choose(title: string): void {
    const chosen = LESSONS.find((candidate) => candidate.title === title);
    if (chosen) playground.openLesson(chosen);
  }
</script>

<header>
  <h1><img src="./icon.svg" alt="" /><span>Bucketscope</span></h1>
  <nav aria-label="Course">
    <Menu label="Lesson" value={lesson?.title ?? OWN} {options} onchoose={choose} />
    <GalleryButton {playground} />
  </nav>
  {#if playground.state === "running"}
    <button class="button run" title="Stop the run" onclick={() => playground.stop()}>
      <Icon name="stop" /><span>Stop</span>
    </button>
  {:else}
    <button class="button run" title="Run again (Ctrl+Enter or ⌘Enter)" onclick={() => playground.run()}>
      <Icon name="run" /><span>Run</span>
    </button>
  {/if}
  <HeaderTools>
    <!-- Ways to go through a run. -->
    <PredictButton {playground} />
    <PresentButton {onpresent} />

    <!-- Ways to keep it, and settings. -->
    <ExportButton {playground} />
    <SnippetsButton {playground} />
    <button class="button" title="Use the {otherTheme} theme" onclick={() => preferences.toggleTheme()}>
      <Icon name={otherTheme === "dark" ? "moon" : "sun"} />
      <span class="menu-only">Use the {otherTheme} theme</span>
    </button>
    <ContrastButton />
    <HelpButton />
  </HeaderTools>
  <ShareButton {playground} />
</header>

<style>
  header {
    position: relative;
    display: flex;
    gap: 0.375rem;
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
  /* The lesson's title gives way when the header is full. */
  nav {
    display: flex;
    gap: 0.25rem;
    min-width: 0;
  }
  nav > :global(.button) {
    flex: none;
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
      gap: 0.25rem;
      padding: 0 0.5rem;
    }
  }
  @media (max-width: 560px) {
    h1 {
      position: absolute;
      clip-path: inset(50%);
    }
    .run {
      width: 2.125rem;
    }
    .run span {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
