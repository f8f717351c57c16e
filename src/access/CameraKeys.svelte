<!-- @component A stop for Tab that lies over the picture, and pans and zooms it by keyboard. A pointer passes through it. -->
<script lang="ts">
  const PAN_STRIDE = 80;
  const ZOOM_STRIDE = 1.3;
  const DIRECTIONS: Partial<Record<string, readonly [number, number]>> = {
    ArrowLeft: [1, 0],
    ArrowRight: [-1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };

  interface Steerable {
    panBy(x: number, y: number): void;
    zoomBy(factor: number): void;
    fit(duration: number): void;
  }

  const { view }: { view: Steerable | undefined } = $props();
  const hint = $props.id();

  /** The arrows without Shift go on stepping. */
  function steer(event: KeyboardEvent): void {
    if (!view || event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = event.shiftKey && DIRECTIONS[event.key];
    if (direction) view.panBy(direction[0] * PAN_STRIDE, direction[1] * PAN_STRIDE);
    else if (event.key === "+" || event.key === "=") view.zoomBy(ZOOM_STRIDE);
    else if (event.key === "-") view.zoomBy(1 / ZOOM_STRIDE);
    else if (event.key === "0") view.fit(0);
    else return;
    event.preventDefault();
  }
</script>

<!-- No role of a control fits a camera. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div role="group" tabindex="0" aria-label="Pan and zoom" aria-describedby={hint} onkeydown={steer}>
  <p id={hint}><kbd>Shift</kbd> + arrows pan · <kbd>+</kbd> <kbd>−</kbd> zoom · <kbd>0</kbd> fits</p>
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    pointer-events: none;
    outline-offset: -2px;
  }
  p {
    position: absolute;
    bottom: 0.625rem;
    left: 50%;
    display: none;
    padding: 0.25rem 0.75rem;
    margin: 0;
    font-size: 0.8125rem;
    color: var(--surface);
    white-space: nowrap;
    background: var(--ink);
    border-radius: 1rem;
    translate: -50%;
  }
  div:focus p {
    display: block;
  }
  kbd {
    font: 700 1em var(--font-mono);
  }
</style>
