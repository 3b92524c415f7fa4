export default defineNuxtConfig({
  modules: ["protolane/nuxt"],
  protolane: { proxy: "localhost:50051", prefix: "/api" },
});
