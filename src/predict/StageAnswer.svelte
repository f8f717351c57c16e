<!-- @component Takes a click on the stage for an answer. It names what is pointed at, since a thin bucket has no number. -->
<script lang="ts">
  import { on } from "svelte/events";
  import type { StageView } from "../stage/view/stage-view.ts";
  import type { Asking } from "./asking.ts";
  import type { Choice } from "./question.ts";

  const { view, drawing, asking }: { view: StageView; drawing: SVGSVGElement; asking: Asking } = $props();
  let pointed = $state.raw<{ text: string; x: number; y: number }>();

  function answerAt(event: Event): Choice | undefined {
    const shape = view.shapeAt(event);
    return shape && asking.answerAt(shape);
  }

  function point(event: Event): void {
    if (!(event instanceof PointerEvent)) return;
    const [choice, { left, top }] = [answerAt(event), drawing.getBoundingClientRect()];
    pointed = choice && { text: choice.text, x: event.clientX - left, y: event.clientY - top };
  }

  function answer(event: Event): void {
    const choice = answerAt(event);
    if (!choice) return;
    // The spotlight wakes as soon as the question is gone.
    event.stopImmediatePropagation();
    asking.reply(choice);
  }

  $effect(() => on(drawing, "click", answer));
  $effect(() => on(drawing, "pointermove", point));
  $effect(() => on(drawing, "pointerleave", () => (pointed = undefined)));
</script>

{#if pointed}<p aria-hidden="true" style:left="{pointed.x}px" style:top="{pointed.y}px">
    {pointed.text}
  </p>{/if}

<style>
  p {
    position: absolute;
    padding: 0.125rem 0.5rem;
    margin: 0;
    font-size: calc(0.875rem * var(--text-size, 1));
    font-weight: 650;
    color: var(--surface);
    white-space: nowrap;
    pointer-events: none;
    background: var(--ink);
    border-radius: 0.375rem;
    translate: -50% calc(-100% - 0.75rem);
  }
</style>
