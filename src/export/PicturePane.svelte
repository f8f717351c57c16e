<script lang="ts">
  import { untrack } from "svelte";
  import { download, fileNameOf } from "../files/snippet-file.ts";
  import Icon from "../ui/Icon.svelte";
  import { onStage } from "../ui/on-stage.ts";
  import Pane from "./Pane.svelte";
  import { troubleOf, type PaneProps } from "./pane.ts";
  import { pictureFile, pngBlob, svgBlob, type PictureFile } from "./picture-file.ts";
  import { FOR_A_FILE } from "./scenery.ts";
  import StepPicker from "./StepPicker.svelte";

  const THEMES = { light: "Light", dark: "Dark" };
  const LONGEST_TITLE = 45;

  const { recording, player, title, showSpans }: PaneProps = $props();
  let theme = $state(document.documentElement.dataset.theme === "dark" ? "dark" : "light");
  let latest = $state.raw<{ url: string; file: PictureFile }>();
  let trouble = $state("");

  const made = $derived.by(() => {
    if (!player.shown) return undefined;
    const { cast, narration, survey, shown } = onStage(player.shown, recording.survey);
    return pictureFile({ playhead: shown.playhead, cast, survey, showSpans }, narration, theme);
  });

  $effect(() => {
    let isLatest = true;
    made?.then(
      (file) => isLatest && show(file),
      (error) => isLatest && show(undefined, troubleOf(error)),
    );
    return () => (isLatest = false);
  });
  $effect(() => () => untrack(() => show(undefined)));

  function show(file: PictureFile | undefined, message = ""): void {
    if (latest) URL.revokeObjectURL(latest.url);
    latest = file && { file, url: URL.createObjectURL(svgBlob(file)) };
    trouble = message;
  }

  async function save(extension: "svg" | "png"): Promise<void> {
    const name = fileNameOf(`${title.slice(0, LONGEST_TITLE)} step ${player.shown?.position}`, extension);
    try {
      const file = await made;
      if (file) download(name, extension === "svg" ? svgBlob(file) : await pngBlob(file));
    } catch (error) {
      trouble = troubleOf(error);
    }
  }
</script>

<Pane>
  <StepPicker {player} {recording} />
  <fieldset>
    <legend>Colours</legend>
    {#each Object.entries(THEMES) as [value, text] (value)}
      <label class="choice"><input type="radio" name="colours" {value} bind:group={theme} />{text}</label>
    {/each}
  </fieldset>
  <div class="actions">
    <button class="button primary" onclick={() => save("svg")}><Icon name="save" />Save SVG</button>
    <button class="button" onclick={() => save("png")}><Icon name="save" />Save PNG</button>
  </div>
  <p class="aside">
    The whole picture and its caption, with the fonts inside the file. SVG stays sharp at any size.
  </p>
  <p class="trouble" aria-live="polite">
    {#if trouble}{trouble}{:else if latest?.file.isCut}
      This picture is larger than {FOR_A_FILE.most.width} × {FOR_A_FILE.most.height} px, so the file has only the
      part where the step acts.
    {/if}
  </p>
  {#snippet preview()}
    {#if latest}<img src={latest.url} alt="Preview of the file" />{/if}
  {/snippet}
</Pane>

<style>
  img {
    padding: 1rem;
    object-fit: scale-down;
    filter: drop-shadow(0 1px 4px rgb(0 0 0 / 25%));
  }
</style>
