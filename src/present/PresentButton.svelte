<script lang="ts">
  import Icon from "../ui/Icon.svelte";

  const { onpresent }: { onpresent(): void } = $props();
</script>

<button class="button" title="Full screen and large type, for a room" onclick={onpresent}>
  <Icon name="present" /><span class="wide-only">Present</span>
</button>
