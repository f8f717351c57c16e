<!-- @component The setting that names the address which shared links start with. -->
<script lang="ts">
  import { parsePublicAddress } from "../../link/reach.ts";
  import { preferences } from "../preferences.svelte.ts";

  const id = $props.id();
  let typed = $state(preferences.publicAddress ?? "");
  const invalid = $derived(typed.trim() !== "" && parsePublicAddress(typed) === undefined);
</script>

<div>
  <label for={id}>Public address</label>
  <input
    {id}
    class="field"
    inputmode="url"
    autocapitalize="off"
    spellcheck="false"
    placeholder="https://example.edu/bucketscope/"
    aria-invalid={invalid}
    aria-describedby="{id}-help"
    bind:value={typed}
    oninput={({ currentTarget }) => (preferences.publicAddress = parsePublicAddress(currentTarget.value))}
  />
  <p id="{id}-help" class={{ invalid }} aria-live="polite">
    {invalid
      ? "This is no http or https address, so links still use this page's."
      : "Where others can open Bucketscope. If empty, links use this page's address."}
  </p>
</div>

<style>
  label {
    display: block;
    margin-bottom: 0.25rem;
    font-weight: 600;
  }
  p {
    margin: 0.25rem 0 0;
    font-size: 0.8125rem;
    color: var(--muted);
  }
  .invalid {
    color: var(--danger);
  }
</style>
