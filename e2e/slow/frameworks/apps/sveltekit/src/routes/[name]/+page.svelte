<script lang="ts">
import { onMount } from "svelte";

const { data } = $props();
let side = $state("server");
onMount(() => (side = "browser"));
</script>

<p id="universal">{side}: {data.text}</p>
