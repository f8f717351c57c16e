<!-- @component Lays the flags of traps over Monaco's gutter. They cannot go in it, since it is hidden from screen readers. -->
<script lang="ts">
  import { byLine, type TrapNote } from "../traps/note.ts";
  import TrapFlag from "../traps/view/TrapFlag.svelte";
  import type { CodeEditor } from "./code-editor.ts";

  const { editor, notes }: { editor: CodeEditor; notes: readonly TrapNote[] } = $props();
  const lines = $derived([...byLine(notes)]);
  let tops = $state.raw<number[]>([]);

  $effect(() => {
    editor.markNotes(notes);
    if (lines.length === 0) return;
    const measure = (): void => {
      tops = lines.map(([line]) => editor.topOf(line));
    };
    measure();
    return editor.whenLinesMove(measure);
  });
</script>

<div class="flags">
  {#each lines as [line, onLine], index (line)}
    <div class="line" style:top="{tops[index]}px" onfocusin={() => editor.reveal(line)}>
      <TrapFlag notes={onLine} />
    </div>
  {/each}
</div>

<style>
  .flags {
    position: absolute;
    inset: 0;
    overflow: clip;
    pointer-events: none;
  }
  .line {
    position: absolute;
  }
</style>
