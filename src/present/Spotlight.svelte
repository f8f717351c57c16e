<!-- @component Chooses the node or block to spotlight, by click or by key, and says which it is. -->
<script lang="ts">
  import { on } from "svelte/events";
  import { shorten } from "../narration/voice.ts";
  import type { Spot } from "../stage/spots.ts";
  import type { StageView } from "../stage/view/stage-view.ts";
  import Icon from "../ui/Icon.svelte";
  import { isPageKey } from "../ui/keys.ts";

  interface Props {
    view: StageView;
    drawing: SVGSVGElement;
    /** While a question is open, clicks are answers and the whole picture is needed. */
    resting: boolean;
    /** The id of the shape. */
    spotlight: string | undefined;
  }

  let { view, drawing, resting, spotlight = $bindable() }: Props = $props();
  let name = $state("");

  function light(spot: Spot | undefined): void {
    spotlight = spot?.id;
    name = shorten(spot?.name ?? "", 48);
  }

  function onclick(event: Event): void {
    const id = view.shapeAt(event)?.id;
    const spot = view.spots.find((each) => each.id === id);
    // Around a spotlit node all is its block, so a click there has to end the spotlight.
    const movesOn = !spotlight || (id !== spotlight && (spot?.rect || spotlight.startsWith("block:")));
    light(movesOn ? spot : undefined);
  }

  /** The first press takes the node that the step is about. */
  function moveOn(direction: 1 | -1): void {
    const { spots } = view;
    const index = spots.findIndex(({ id }) => id === spotlight);
    light(
      index < 0
        ? (spots.find(({ active }) => active) ?? spots[0])
        : spots.at((index + direction) % spots.length),
    );
  }

  function onkeydown(event: KeyboardEvent): void {
    if (resting || !isPageKey(event) || document.querySelector("dialog[open]")) return;
    if (event.key === "Escape" && spotlight) light(undefined);
    else if (event.key.toLowerCase() === "s") moveOn(event.shiftKey ? -1 : 1);
    else return;
    event.preventDefault();
  }

  $effect(() => (resting ? undefined : on(drawing, "click", onclick)));
</script>

<svelte:window onkeydowncapture={onkeydown} />

<div aria-live="polite">
  {#if spotlight && !resting}
    <button class="button" title="End the spotlight (Esc). S moves it on" onclick={() => light(undefined)}>
      <Icon name="spotlight" />Spotlight: {name}<Icon name="close" />
    </button>
  {/if}
</div>

<style>
  div {
    position: absolute;
    z-index: 1;
    top: 2.625rem;
    right: 0.5rem;
  }
  button {
    height: 1.75rem;
    padding: 0 0.5rem;
    font-size: 0.8125rem;
    background: var(--active-soft);
    border-color: var(--active);
    border-radius: 0.875rem;
  }
</style>
