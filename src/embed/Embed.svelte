<!-- @component One snippet in a frame of somebody else's page. -->
<script lang="ts">
  import { untrack } from "svelte";
  import { prefersReducedMotion } from "svelte/motion";
  import { MediaQuery } from "svelte/reactivity";
  import { LinkError, writeLink } from "../link/link.ts";
  import StageOutline from "../outline/StageOutline.svelte";
  import DamageBoundary from "../timeline/DamageBoundary.svelte";
  import { momentAt } from "../timeline/destination.ts";
  import Caption from "../ui/Caption.svelte";
  import EmptyStage from "../ui/EmptyStage.svelte";
  import { onStage } from "../ui/on-stage.ts";
  import Problem from "../ui/Problem.svelte";
  import { pageScale } from "../ui/scale.ts";
  import Stage from "../ui/Stage.svelte";
  import CodeListing from "./CodeListing.svelte";
  import { readEmbed, type OpenedEmbed } from "./embed-link.ts";
  import EmbedControls from "./EmbedControls.svelte";
  import { EmbeddedRun } from "./embedded-run.svelte.ts";
  import { handleEmbedKey, leaveScrollingToHost } from "./guest.ts";

  const { fragment }: { fragment: string } = $props();

  function open(): { embed?: OpenedEmbed; trouble?: string } {
    try {
      const embed = readEmbed(fragment);
      return embed ? { embed } : { trouble: "This address holds no snippet. Copy the embed code again." };
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return { trouble: error.message };
    }
  }

  const { embed, trouble } = open();
  const run = embed && new EmbeddedRun(embed, () => !prefersReducedMotion.current);
  const prefersDark = new MediaQuery("(prefers-color-scheme: dark)");
  let showSpans = $state(embed?.showSpans ?? false);
  let caption = $state<HTMLElement>();

  const outcome = $derived(run ? run.outcome : { state: "failed" as const, message: trouble });
  const shown = $derived(run?.player.shown);
  const moment = $derived(run && shown && onStage(shown, run.survey));
  const isEmpty = $derived(moment && moment.cast.handles.length + moment.cast.blocks.length === 0);
  const link = $derived(
    embed && shown
      ? `#${writeLink({ ...embed, showSpans, moment: momentAt(shown.playhead.run, shown.position) })}`
      : fragment,
  );

  $effect(() => {
    document.documentElement.dataset.theme = embed?.theme ?? (prefersDark.current ? "dark" : "light");
    document.documentElement.style.fontSize = `${100 * pageScale()}%`;
  });

  $effect(() => {
    if (prefersReducedMotion.current) untrack(() => run?.pause());
  });

  // A loop would talk over the page that a screen reader is reading.
  $effect(() =>
    caption?.querySelector("[role=status]")?.setAttribute("aria-live", run?.looping ? "off" : "polite"),
  );
</script>

<svelte:window onkeydown={(event) => run && handleEmbedKey(event, run.player)} />

<div class="embed" data-run={outcome?.state ?? "running"}>
  <div class="panes">
    <main {@attach leaveScrollingToHost}>
      <DamageBoundary {shown}>
        <Stage {moment} stale={false} bind:showSpans>
          {#if !outcome}<EmptyStage reason="loading" />{:else if isEmpty}<EmptyStage reason="notYet" />{/if}
        </Stage>
      </DamageBoundary>
      <StageOutline {moment} />
    </main>
    {#if embed?.showCode}<CodeListing source={embed.source} running={shown?.playhead.statement} />{/if}
  </div>
  <!-- A lesson may end in an error on purpose, so that is told when it is reached. -->
  {#if outcome?.message && shown?.position === shown?.length}
    <Problem {outcome} actions={[]} stacked={false} />
  {/if}
  <div class="caption" bind:this={caption}>
    <Caption title={moment?.narration.title ?? ""} reason={moment?.narration.reason ?? ""} />
  </div>
  <EmbedControls {run} href="./{location.search}{link}" />
</div>

<style>
  .embed,
  main {
    display: flex;
    flex-direction: column;
  }
  .embed {
    height: 100dvh;
  }
  .panes {
    display: flex;
    flex: 1;
    flex-direction: row-reverse;
    min-height: 0;
  }
  main {
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .embed main :global(.stage > svg) {
    touch-action: pan-x pan-y;
  }
  .caption {
    flex: none;
  }
  @media (480px < width <= 760px) {
    .caption :global([role="status"]) {
      height: 5.8em;
    }
  }
  @media (width < 900px) {
    .panes {
      flex-direction: column;
    }
  }
</style>
