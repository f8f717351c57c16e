<!-- @component The edge between two panes. Dragging it, or the arrow keys, set the size of one. -->
<script lang="ts">
  import { clamp } from "../stage/geometry.ts";

  const KEY_STRIDE = 24;

  interface Props {
    label: string;
    size: number;
    least: number;
    most: number;
    /** Where the pane lies whose size this sets. */
    pane: "left" | "below";
    onresize(size: number): void;
  }

  const { label, size, least, most, pane, onresize }: Props = $props();
  let grabbed = $state<number>();

  const along = (event: PointerEvent): number => (pane === "left" ? event.clientX : -event.clientY);

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    // A drag leaves the focus where it is, so the arrows go on stepping.
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbed = along(event) - size;
  }

  function nudge(event: KeyboardEvent): void {
    const [less, more] = pane === "left" ? ["ArrowLeft", "ArrowRight"] : ["ArrowDown", "ArrowUp"];
    if (event.key !== less && event.key !== more) return;
    event.preventDefault();
    onresize(clamp(size + (event.key === more ? KEY_STRIDE : -KEY_STRIDE), least, most));
  }
</script>

<!-- A separator that can take the focus is a control, though the checker takes it for a rule. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  class={[pane, { grabbed: grabbed !== undefined }]}
  aria-label={label}
  aria-orientation={pane === "left" ? "vertical" : "horizontal"}
  aria-valuenow={Math.round(size)}
  aria-valuemin={least}
  aria-valuemax={most}
  onpointerdown={grab}
  onpointermove={(event) => grabbed !== undefined && onresize(clamp(along(event) - grabbed, least, most))}
  onlostpointercapture={() => (grabbed = undefined)}
  onkeydown={nudge}
></div>

<style>
  div {
    position: relative;
    z-index: 2;
    flex: none;
    touch-action: none;
    background: var(--line);
  }
  div::after {
    position: absolute;
    inset: -0.25rem;
    content: "";
  }
  div:hover,
  .grabbed {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  .left {
    grid-area: splitter;
    cursor: col-resize;
  }
  .below {
    height: 1px;
    cursor: row-resize;
  }
  .below::after {
    inset: -0.25rem 0;
  }
  @media (max-width: 760px), (max-height: 500px) and (orientation: landscape) {
    div {
      display: none;
    }
  }
</style>
