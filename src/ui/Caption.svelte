<script lang="ts">
  import { plainText, spansOf } from "../narration/markup.ts";

  interface Props {
    title: string;
    reason: string;
    /** The words of whatever covers the caption. They are announced with it, since two live regions would compete. */
    cover?: string;
  }

  const { title, reason, cover }: Props = $props();
</script>

{#snippet sentence(marked: string)}
  {#each spansOf(marked) as { text, isCode }, index (index)}{#if isCode}<code>
        {text}
      </code>{:else}{text}{/if}{/each}
{/snippet}

<div role="status">
  <strong title={plainText(title)}>{@render sentence(title)}</strong>
  <p title={plainText(reason)}>
    {@render sentence(reason)}{#if cover}<span>{plainText(cover)}</span>{/if}
  </p>
</div>

<style>
  /* The height is fixed, so that the stage keeps its size from step to step. */
  div {
    flex: none;
    height: 4.7em;
    padding: 0.4em 20px 0;
    overflow: hidden;
    font-size: clamp(15px, 1.17vw, max(22px, 1.03rem));
    border-top: 1px solid var(--line);
  }
  strong {
    display: block;
    overflow: hidden;
    font-size: 1.27em;
    font-weight: 650;
    line-height: 1.35;
    text-overflow: ellipsis;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  p {
    margin: 0;
    line-height: 1.22;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  span {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    white-space: nowrap;
    clip-path: inset(50%);
  }
  code {
    font: 600 0.93em/1 var(--font-mono);
    font-variant-ligatures: none;
    color: var(--ink);
  }
  @media (max-width: 760px) {
    div {
      height: 7.2em;
      padding-inline: 12px;
      font-size: 14px;
    }
    strong {
      font-size: 1.12em;
      line-height: 1.25;
      white-space: normal;
    }
  }
</style>
