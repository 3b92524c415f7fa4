import node from "@astrojs/node";
import { defineConfig } from "astro/config";
import protolane from "protolane/vite";

export default defineConfig({
  output: "server",
  adapter: node({ mode: "standalone" }),
  vite: { plugins: [protolane({ proxy: "localhost:50051", prefix: "/api" })] },
});
