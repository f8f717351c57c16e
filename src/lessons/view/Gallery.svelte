<!-- @component The whole course, chapter by chapter, with a search. -->
<script lang="ts">
  import { plural } from "../../narration/voice.ts";
  import type { Playground } from "../../session/playground.svelte.ts";
  import Dialog from "../../ui/Dialog.svelte";
  import { LESSONS, placeInCourse, searchLessons, type Lesson } from "../lessons.ts";

  const CHAPTERS = [...new Set(LESSONS.map(({ chapter }) => chapter))];

  const { playground, onclose }: { playground: Playground; onclose(): void } = $props();
  const id = $props.id();
  let dialog: Dialog;
  let query = $state("");
  const found = $derived(searchLessons(query));
  const current = $derived(LESSONS[placeInCourse(playground.source)]);

  function open(lesson: Lesson | undefined): void {
    if (!lesson) return;
    playground.openLesson(lesson);
    dialog.close();
  }

  /** On a touch screen the focus would bring up a keyboard, over the lessons. */
  function focusSearch(field: HTMLElement): void {
    if (matchMedia("(pointer: fine)").matches) queueMicrotask(() => field.focus());
  }
</script>

<Dialog bind:this={dialog} title="All lessons" width={66} {onclose}>
  <div class="gallery">
    <form
      role="search"
      onsubmit={(event) => {
        event.preventDefault();
        if (query.trim()) open(found[0]);
      }}
    >
      <input
        class="field"
        type="search"
        aria-label="Search the lessons"
        placeholder="Search: rehash, QMap, iterator…"
        autocomplete="off"
        bind:value={query}
        {@attach focusSearch}
      />
      <span aria-live="polite">{plural(found.length, "lesson")}</span>
    </form>
    {#each CHAPTERS as chapter, index (chapter)}
      {@const lessons = found.filter((lesson) => lesson.chapter === chapter)}
      {#if lessons.length > 0}
        <h3><span>{index + 1}</span> {chapter}</h3>
        <ul>
          {#each lessons as lesson (lesson.name)}
            <li>
              <button
                aria-label={lesson.title}
                aria-describedby="{id}-{lesson.name}"
                aria-current={lesson === current}
                onclick={() => open(lesson)}
              >
                <strong>{lesson.title}</strong>
                <span id="{id}-{lesson.name}">{lesson.intro}</span>
              </button>
            </li>
          {/each}
        </ul>
      {/if}
    {/each}
    {#if found.length === 0}<p>No lesson has all of those words. Try fewer, or the name of a class.</p>{/if}
  </div>
</Dialog>

<style>
  /* The dialog keeps its size, so the search field stays put as the list shrinks. */
  .gallery {
    min-height: 100dvh;
    padding-top: 0.125rem;
  }
  form {
    display: flex;
    gap: 0.75rem;
    align-items: center;
  }
  input {
    max-width: 24rem;
  }
  form span {
    white-space: nowrap;
  }
  span,
  p {
    color: var(--muted);
  }
  h3 {
    margin: 1.125rem 0 0.5rem;
    font-size: 0.9375rem;
  }
  h3 span {
    margin-right: 0.25rem;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    gap: 0.5rem;
    padding: 0;
    margin: 0;
    list-style: none;
  }
  button {
    display: flex;
    flex-direction: column;
    gap: 0.1875rem;
    width: 100%;
    height: 100%;
    padding: 0.625rem 0.75rem;
    text-align: left;
    background: var(--sunken);
    border: 1px solid var(--line-strong);
    border-radius: 0.5rem;
  }
  button:hover,
  [aria-current="true"] {
    border-color: var(--accent);
  }
  [aria-current="true"] {
    box-shadow: inset 3px 0 var(--accent);
  }
  strong {
    font-weight: 620;
  }
  button span {
    font-size: 0.8125rem;
  }
</style>
