<!-- @component The snippet's editor: a plain one at once, and Monaco in its place when that has loaded. -->
<script lang="ts">
  import type { Span } from "../compiler/program.ts";
  import type { TrapNote } from "../traps/note.ts";
  import type { CodeEditor } from "./code-editor.ts";
  import { withUnixLineEnds, type EditorEvents, type EditorProblem, type Theme } from "./contract.ts";
  import MonacoFlags from "./MonacoFlags.svelte";
  import PlainEditor from "./PlainEditor.svelte";

  interface Props extends EditorEvents {
    source: string;
    /** A new value stands for another document, with its own undo history and scroll position. */
    documentKey: number;
    theme: Theme;
    /** How many times its usual size the text is. */
    scale: number;
    /** Monaco is not fetched until this is true. */
    ready: boolean;
    running?: Span;
    call?: Span;
    problem?: EditorProblem;
    notes?: readonly TrapNote[];
  }

  const {
    source,
    documentKey,
    theme,
    scale,
    ready,
    running,
    call,
    problem,
    notes = [],
    onedit,
    onrun,
    ongutter,
  }: Props = $props();

  /** What is on screen: `source`, and then the user's edits to it. */
  let shown = $derived({ key: documentKey, text: withUnixLineEnds(source) });
  const key = $derived(shown.key);

  let host: HTMLElement;
  let plain = $state<PlainEditor>();
  let editor = $state.raw<CodeEditor>();
  let wanted = $state(false);

  const events: EditorEvents = {
    onedit(text) {
      shown = { key, text };
      onedit(text);
    },
    onrun: () => onrun(),
    ongutter: (line) => ongutter(line),
  };

  async function loadMonaco(signal: AbortSignal): Promise<void> {
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    const { CodeEditor } = await import("./code-editor.ts");
    if (signal.aborted) return;
    editor = new CodeEditor(host, { ...shown, theme, scale }, events);
    if (plain) editor.resume(plain.place());
  }

  $effect(() => {
    if (ready) wanted = true;
  });

  $effect(() => {
    if (!wanted) return;
    const unmounted = new AbortController();
    loadMonaco(unmounted.signal).catch((error) => console.warn("The full editor did not load.", error));
    return () => {
      unmounted.abort();
      editor?.dispose();
    };
  });

  $effect(() => editor?.show(shown.key, shown.text));
  $effect(() => editor?.setTheme(theme));
  $effect(() => editor?.setScale(scale));
  $effect(() => editor?.highlight(running, call));
  $effect(() => editor?.markProblem(problem));
</script>

<div class="editor" data-editor={editor ? "monaco" : "plain"} style:--code-scale={scale}>
  <div class="host" bind:this={host}></div>
  {#if editor}
    <MonacoFlags {editor} text={shown.text} {notes} />
  {:else}
    {#key key}
      <PlainEditor bind:this={plain} text={shown.text} {running} {notes} {scale} {...events} />
    {/key}
  {/if}
</div>

<style>
  .editor {
    position: relative;
    width: 100%;
    height: 100%;
  }

  .host {
    position: absolute;
    inset: 0;
  }

  .editor :global {
    .running-line,
    .running-margin {
      background: var(--active-soft);
    }

    .running-margin {
      box-shadow: inset 3px 0 var(--active);
    }

    .running-call {
      background: color-mix(in srgb, var(--active) 10%, transparent);
      box-shadow: inset 0 -2px var(--active);
    }

    .fold-mark::before {
      position: absolute;
      top: 50%;
      left: 0.125rem;
      width: 0.3125rem;
      height: 0.3125rem;
      content: "";
      border: solid var(--muted);
      border-width: 0 1.5px 1.5px 0;
      transform: translateY(-75%) rotate(45deg);
    }

    .fold-mark.closed::before {
      transform: translate(-25%, -50%) rotate(-45deg);
    }

    .monaco-editor .margin,
    .monaco-editor .margin-view-overlays .line-numbers {
      cursor: pointer;
    }
  }
</style>
