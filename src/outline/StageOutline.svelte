<!-- @component The stage's text equivalent. It is for screen readers, and is not seen. -->
<script lang="ts">
  import type { OnStage } from "../ui/on-stage.ts";
  import { outlineOf, type Section } from "./outline.ts";
  import type { Entry } from "./reading.ts";

  const { moment }: { moment: OnStage | undefined } = $props();

  const sections = $derived.by((): Section[] => {
    if (!moment) return [];
    const { scene, step } = moment.shown.playhead;
    try {
      return outlineOf({ scene, step, cast: moment.cast });
    } catch {
      return [{ heading: "This step cannot be told", entries: [{ text: "Its record is damaged." }] }];
    }
  });
</script>

{#snippet list(entries: readonly Entry[])}
  <ul>
    {#each entries as { text, children }, index (index)}
      <li>
        {text}{#if children?.length}{@render list(children)}{/if}
      </li>
    {/each}
  </ul>
{/snippet}

<section aria-label="The picture in words">
  {#each sections as { heading, entries }, index (index)}
    <h2>{heading}</h2>
    {@render list(entries)}
  {:else}
    <p>The picture is empty at this step.</p>
  {/each}
</section>

<style>
  section {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: clip;
    contain: strict;
    white-space: nowrap;
    clip-path: inset(50%);
  }
</style>
