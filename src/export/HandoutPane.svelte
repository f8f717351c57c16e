<script lang="ts">
  import { untrack } from "svelte";
  import { download, fileNameOf } from "../files/snippet-file.ts";
  import { plural } from "../narration/voice.ts";
  import { nameEpisodes } from "../timeline/episodes.ts";
  import { MOST_STEPS, chooseSteps, type Choice } from "./chosen-steps.ts";
  import { handoutPage, positionsFor, type HandoutKind } from "./handout.ts";
  import Pane from "./Pane.svelte";
  import { troubleOf, type PaneProps } from "./pane.ts";
  import StepPicker from "./StepPicker.svelte";

  const KINDS: Record<HandoutKind, string> = {
    handout: "Handout, with captions",
    worksheet: "Worksheet, with blanks",
    answers: "Answers to the worksheet",
  };
  /** The pause in typing after which the preview is made anew. */
  const SETTLE_MILLISECONDS = 150;

  const props: PaneProps = $props();
  const { recording, player, showSpans } = $derived(props);
  const id = $props.id();
  const choices = $derived(
    Object.entries({
      stops: "The lesson's stops",
      marks: `Each ${nameEpisodes(recording.run.episodes)}`,
      calls: "Each call",
      hand: "Chosen by hand",
    }).map(([name, text]) => {
      const value = name as Choice;
      return {
        value,
        text,
        disabled: value !== "hand" && chooseSteps(recording.run, value).positions.length === 0,
      };
    }),
  );

  let title = $state(untrack(() => props.title));
  let kind = $state<HandoutKind>("handout");
  let choice = $state(untrack(() => choices.find(({ disabled }) => !disabled)?.value ?? "hand"));
  let typed = $state(untrack(() => String(player.shown?.position ?? 0)));
  let page = $state<string>();
  let trouble = $state("");
  let frame = $state<HTMLIFrameElement>();
  let isLoaded = $state(false);

  const chosen = $derived(chooseSteps(recording.run, choice, typed));
  const plan = $derived({
    recording,
    title: title.trim() || props.title,
    kind,
    positions: chosen.positions,
    atStops: choice === "stops",
    showSpans,
  });
  const count = $derived(plural(positionsFor(plan).length, kind === "handout" ? "step" : "question"));

  $effect(() => {
    const [wanted, making] = [plan, new AbortController()];
    [page, trouble, isLoaded] = [undefined, "", false];
    if (wanted.positions.length === 0) return;
    const timer = setTimeout(async () => {
      try {
        const made = await handoutPage(wanted, making.signal);
        if (!making.signal.aborted) page = made;
      } catch (error) {
        if (!making.signal.aborted) trouble = troubleOf(error);
      }
    }, SETTLE_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      making.abort();
    };
  });

  async function print(): Promise<void> {
    await frame?.contentDocument?.fonts.ready;
    frame?.contentWindow?.print();
  }

  function save(): void {
    if (page) download(fileNameOf(`${plan.title} ${kind}`, "html"), new Blob([page], { type: "text/html" }));
  }

  function addStep(): void {
    typed = [typed.replace(/[\s,]+$/, ""), String(player.shown?.position)].filter(Boolean).join(", ");
  }
</script>

<Pane>
  <label class="row"><strong>Title</strong><input class="field" maxlength="200" bind:value={title} /></label>
  <fieldset>
    <legend>Kind</legend>
    {#each Object.entries(KINDS) as [value, text] (value)}
      <label class="choice"><input type="radio" name="kind" {value} bind:group={kind} />{text}</label>
    {/each}
  </fieldset>
  <fieldset>
    <legend>Steps</legend>
    {#each choices as { value, text, disabled } (value)}
      <label class="choice">
        <input type="radio" name="steps" {value} {disabled} bind:group={choice} />{text}{disabled
          ? " (none)"
          : ""}
      </label>
    {/each}
  </fieldset>
  {#if choice === "hand"}
    <StepPicker {player} {recording} />
    <div class="row">
      <input
        class="field"
        aria-label="Step numbers"
        placeholder="3, 10-14"
        aria-invalid={chosen.problem !== undefined}
        aria-describedby={id}
        bind:value={typed}
      />
      <button class="button" onclick={addStep}>Add this step</button>
    </div>
  {/if}
  <p {id} class={chosen.problem || trouble ? "trouble" : "aside"} aria-live="polite">
    {#if chosen.problem || trouble}{chosen.problem ?? trouble}{:else}
      {count}.
      {#if chosen.isCut}<strong>Only the first {MOST_STEPS} steps are taken.</strong> Choose later ones by hand.{/if}
      {#if kind === "worksheet"}Each asks for the state after a call that changes something. The code's
        comments are left out.{/if}
    {/if}
  </p>
  <div class="actions">
    <button class="button primary" disabled={!isLoaded} onclick={print}>Print or save as PDF</button>
    <button class="button" disabled={!page} onclick={save}>Save HTML</button>
  </div>
  {#snippet preview()}
    {#if page}
      <!-- It may open the print dialog, and run no script. -->
      <iframe
        bind:this={frame}
        title="Preview of the handout"
        sandbox="allow-same-origin allow-modals"
        srcdoc={page}
        onload={() => (isLoaded = true)}
      ></iframe>
    {:else if chosen.positions.length > 0 && !trouble}
      <p class="waiting">Drawing…</p>
    {/if}
  {/snippet}
</Pane>

<style>
  strong {
    font-weight: 600;
  }
  .waiting {
    margin-top: 4rem;
    color: var(--muted);
    text-align: center;
  }
</style>
