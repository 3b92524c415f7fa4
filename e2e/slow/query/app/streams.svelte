<script>
import { createQuery } from "@tanstack/svelte-query";
import { liveOptions, streamOptions } from "protolane/query";
import { shelf, titles } from "./shared.js";

const list = createQuery(() => streamOptions(shelf.watch, {}, { select: titles }));
const live = createQuery(() => liveOptions(shelf.watch, {}, { resume: true }));
</script>

<p id="streams">{list.data} | {live.data?.title}</p>
