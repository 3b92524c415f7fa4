<script setup lang="ts">
import { createChannel } from "protolane";
import { createGuideClient } from "../proto/guide.proto";
import { describe, tour } from "../proto/tour";

const baseUrl = import.meta.server ? "http://localhost:8080/api" : "/api";
const anywhere = createGuideClient(createChannel({ baseUrl }));
const { data: place } = await useAsyncData(() => anywhere.getPlace({ name: "Server" }));

onMounted(() => tour(guide, place.value));
</script>

<template>
  <p id="server">{{ place && describe(place) }}</p>
</template>
