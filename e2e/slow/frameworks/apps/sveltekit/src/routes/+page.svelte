<script lang="ts">
import { onMount } from "svelte";
import { guide } from "../lib/guide";
import { describe, tour } from "../lib/tour";

const { data } = $props();
onMount(() => tour(guide, data.place));
</script>

<p id="server">{describe(data.place)}</p>
