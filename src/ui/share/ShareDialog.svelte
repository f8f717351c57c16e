<!-- @component Copies the link as it opens, and shows it as text and as a QR code. Both follow the step. -->
<script lang="ts">
  import { onMount, tick } from "svelte";
  import { writeLink, type Session } from "../../link/link.ts";
  import { CHAT_LIMIT, DENSE_QR, QR_LIMIT, audienceOf } from "../../link/reach.ts";
  import { SOURCE_LIMIT_TEXT, isOversized } from "../../link/source-size.ts";
  import Dialog from "../Dialog.svelte";
  import Icon from "../Icon.svelte";
  import { preferences } from "../preferences.svelte.ts";
  import { copyField } from "./clipboard.ts";
  import PublicAddress from "./PublicAddress.svelte";
  import QrCode from "./QrCode.svelte";

  const { session, onsave, onclose }: { session: Session; onsave(): void; onclose(): void } = $props();

  let withStep = $state(true);
  let field = $state<HTMLInputElement>();
  let lastCopy = $state<{ link: string; worked: boolean }>();

  // Without this page's query, which holds nothing but what trackers have added.
  const base = $derived(preferences.publicAddress ?? location.href.split(/[?#]/, 1)[0]);
  const link = $derived(`${base}#${writeLink(withStep ? session : { ...session, moment: undefined })}`);
  const audience = $derived(audienceOf(base));
  const oversized = $derived(isOversized(session.source));
  const hasCode = $derived(!oversized && link.length <= QR_LIMIT);
  const opens = $derived(`It opens this text ${withStep ? "at this step" : "from the start"}.`);

  async function copy(): Promise<void> {
    await tick();
    if (field) lastCopy = { link, worked: await copyField(field) };
  }

  const count = (characters: number): string => characters.toLocaleString("en");

  onMount(copy);
</script>

{#snippet fileInstead(reason: string)}
  <div class="warning">
    <p>{reason} Shorten the snippet, or send it as a file.</p>
    <button class="button" onclick={onsave}><Icon name="save" />Save as file</button>
  </div>
{/snippet}

<Dialog title="Share" width={hasCode ? 63 : 30} letsStep {onclose}>
  <div class={["columns", { hasCode }]}>
    {#if oversized}
      {@render fileInstead(`This snippet is over ${SOURCE_LIMIT_TEXT}, which is more than a link may hold.`)}
    {:else}
      <div class="details">
        <div>
          <div class="link">
            <input
              bind:this={field}
              class="field"
              aria-label="Link"
              readonly
              value={link}
              onfocus={({ currentTarget }) => currentTarget.select()}
            />
            <button class="button primary" onclick={copy}>Copy</button>
          </div>
          <p class="copied" aria-live="polite">
            {#if lastCopy?.link !== link}{opens}
            {:else if lastCopy.worked}<strong><Icon name="check" />Link copied.</strong> {opens}
            {:else}The browser would not copy it. Copy this link by hand.{/if}
          </p>
        </div>
        <label><input type="checkbox" bind:checked={withStep} onchange={copy} />Open at this step</label>
        {#if audience === "computer"}
          <p class="warning">
            <strong>This link works only on this computer.</strong> For others, put Bucketscope on a web server
            and enter its address below.
          </p>
        {:else if audience === "network"}
          <p class="warning">
            <strong>This link works only on this network.</strong> For use from home, enter a public address below.
          </p>
        {/if}
        {#if link.length > CHAT_LIMIT}
          {@render fileInstead(
            `At ${count(link.length)} characters, this link is too long for most chats, which may cut it at ${count(CHAT_LIMIT)}.` +
              (hasCode ? "" : ` It is too long for a QR code as well, which holds ${count(QR_LIMIT)}.`),
          )}
        {/if}
        <PublicAddress />
        {#if hasCode && link.length > DENSE_QR}
          <p class="aside">This QR code is dense. A shorter snippet scans from further away.</p>
        {/if}
        <p class="aside">The whole snippet is in the link. Nothing is uploaded.</p>
      </div>
    {/if}
    {#if hasCode}<div class="code"><QrCode text={link} /></div>{/if}
  </div>
</Dialog>

<style>
  .columns,
  .details {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
    align-content: start;
  }
  @media (min-width: 640px) {
    .hasCode {
      grid-template-columns: minmax(0, 1fr) min(100dvh - 6rem, 56vw, 38rem);
    }
  }
  .code {
    align-self: start;
    aspect-ratio: 1;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 0.5rem;
  }
  p {
    margin: 0;
  }
  .link,
  label {
    display: flex;
    gap: 0.5rem;
    align-items: center;
  }
  .link .button {
    flex: none;
  }
  [type="checkbox"] {
    width: 1.125rem;
    height: 1.125rem;
    margin: 0;
    accent-color: var(--accent);
  }
  .copied {
    margin-top: 0.5rem;
  }
  .copied strong {
    color: var(--pointer);
  }
  .copied :global(svg) {
    margin-right: 0.25rem;
    vertical-align: -0.1875rem;
  }
  .warning {
    padding: 0.5625rem 0.75rem;
    background: var(--active-soft);
    border-left: 3px solid var(--active);
  }
  .warning .button {
    margin-top: 0.5rem;
  }
  .aside {
    font-size: 0.8125rem;
    color: var(--muted);
  }
</style>
