<!-- @component Lays the flags of traps and notes over Monaco's gutter. They cannot go in it, since it is hidden from screen readers. -->
<script lang="ts">
  import type { TrapNote } from "../traps/note.ts";
  import type { CodeEditor } from "./code-editor.ts";
  import { flaggedLines } from "./flagged-lines.ts";
  import LineFlag from "./LineFlag.svelte";

  const { editor, text, notes }: { editor: CodeEditor; text: string; notes: readonly TrapNote[] } = $props();
  const lines = $derived([...flaggedLines(text, notes)]);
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
  {#each lines as [line, flagged], index (line)}
    <div class="line" style:top="{tops[index]}px" onfocusin={() => editor.reveal(line)}>
      <LineFlag {...flagged} />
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
