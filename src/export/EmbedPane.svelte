<script lang="ts">
  import { untrack } from "svelte";
  import { embedAddress, type EmbedOptions } from "../embed/embed-link.ts";
  import { audienceOf } from "../link/reach.ts";
  import { SOURCE_LIMIT_TEXT, isOversized } from "../link/source-size.ts";
  import { momentAt } from "../timeline/destination.ts";
  import Menu from "../ui/Menu.svelte";
  import { preferences } from "../ui/preferences.svelte.ts";
  import { copyField } from "../ui/share/clipboard.ts";
  import PublicAddress from "../ui/share/PublicAddress.svelte";
  import { element } from "./markup.ts";
  import Pane from "./Pane.svelte";
  import type { PaneProps } from "./pane.ts";
  import StepPicker from "./StepPicker.svelte";

  const THEMES = [
    { value: "", text: "The visitor's colours" },
    { value: "light", text: "Light colours" },
    { value: "dark", text: "Dark colours" },
  ];
  const HEIGHT = { plain: 600, withCode: 700 };
  const AUDIENCES = { computer: "on this computer", network: "on this network" };
  /** How far a loop goes at first, where the step is in no episode. */
  const FIRST_LOOP = 10;
  /** Each preview runs the snippet, so it waits for a pause in the changes. */
  const SETTLE_MILLISECONDS = 300;

  const { recording, player, title, showSpans }: PaneProps = $props();
  const { run } = $derived(recording);
  const position = $derived(player.shown?.position ?? 0);
  const here = location.href.split(/[?#]/, 1)[0];

  let showCode = $state(false);
  let theme = $state("");
  let loops = $state(false);
  let from = $state<number | null>(0);
  let to = $state<number | null>(0);
  let field = $state<HTMLTextAreaElement>();
  let lastCopy = $state<{ code: string; worked: boolean }>();

  const range = $derived(
    from !== null &&
      to !== null &&
      [from, to].every(Number.isInteger) &&
      0 <= from &&
      from < to &&
      to <= run.length
      ? { from, to }
      : undefined,
  );
  const loop = $derived(loops ? range : undefined);
  const session = $derived({
    source: run.source,
    moment: momentAt(run, loop?.from ?? position),
    level: player.level,
    showSpans,
  });
  const options = $derived({
    showCode,
    theme: (theme || undefined) as EmbedOptions["theme"],
    loopTo: loop && momentAt(run, loop.to),
  });
  const base = $derived(preferences.publicAddress ?? here);
  const audience = $derived(audienceOf(base));
  const code = $derived(
    element("iframe", {
      src: embedAddress(base, session, options),
      title: `Bucketscope: ${title}`,
      width: "100%",
      height: HEIGHT[showCode ? "withCode" : "plain"],
      loading: "lazy",
      style: "box-sizing: border-box; border: 1px solid #c9d1de; border-radius: 8px",
    }).source,
  );

  // The preview comes from this copy, whatever the public address.
  const local = $derived(embedAddress(here, session, options));
  let previewed = $state(untrack(() => local));
  $effect(() => {
    const wanted = local;
    const timer = setTimeout(() => (previewed = wanted), SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  });

  function suggestRange(): void {
    const mark = run.marks.find(({ start, end }) => start < end && start <= position && position <= end);
    from = mark?.start ?? (position < run.length ? position : 0);
    to = mark?.end ?? Math.min(run.length, from + FIRST_LOOP);
  }

  async function copy(): Promise<void> {
    if (field) lastCopy = { code, worked: await copyField(field) };
  }
</script>

{#if isOversized(run.source)}
  <p>This snippet is over {SOURCE_LIMIT_TEXT}, which is more than an address may hold.</p>
{:else}
  <Pane>
    {#if !loops}<StepPicker {player} {recording} />{/if}
    <fieldset aria-label="Options">
      <label class="choice"><input type="checkbox" bind:checked={showCode} />Show the code</label>
      <label class="choice">
        <input type="checkbox" bind:checked={loops} onchange={suggestRange} />Loop over a range of steps
      </label>
    </fieldset>
    {#if loops}
      <div class="row">
        <label class="row">
          From<input class="field" type="number" min="0" max={run.length} bind:value={from} />
        </label>
        <label class="row">
          To<input class="field" type="number" min="1" max={run.length} bind:value={to} />
        </label>
      </div>
      <p class="trouble" aria-live="polite" hidden={range !== undefined}>
        A loop goes from one step to a later one, between 0 and {run.length}.
      </p>
    {/if}
    <Menu label="Colours" value={theme} options={THEMES} onchoose={(chosen) => (theme = chosen)} />
    <PublicAddress />
    {#if audience !== "anyone"}
      <p class="warning">
        <strong>This code works only {AUDIENCES[audience]}.</strong> Enter a public address.
      </p>
    {/if}
    <textarea
      bind:this={field}
      class="field"
      aria-label="Embed code"
      readonly
      value={code}
      onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
    <div class="row">
      <button class="button primary" disabled={loops && !range} onclick={copy}>Copy the code</button>
      <p class="aside" aria-live="polite">
        {#if lastCopy?.code === code}{lastCopy.worked ? "Copied." : "Copy it by hand."}{/if}
      </p>
    </div>
    {#snippet preview()}
      <!-- A frame that changed its address would add to the history. -->
      {#key previewed}<iframe title="Preview of the embed" src={previewed}></iframe>{/key}
    {/snippet}
  </Pane>
{/if}

<style>
  textarea.field {
    flex: 1;
    min-height: 4rem;
    padding-block: 0.375rem;
    font: 0.75rem/1.35 var(--font-mono);
    font-variant-ligatures: none;
    word-break: break-all;
    resize: none;
  }
  [type="number"] {
    width: 5.5rem;
  }
  .warning {
    padding: 0.375rem 0.625rem;
    font-size: 0.8125rem;
    background: var(--active-soft);
    border-left: 3px solid var(--active);
  }
</style>
