import react from "@vitejs/plugin-react";
import protolane from "protolane/vite";
import { defineConfig } from "vite";
import { startBackend } from "./server/backend.ts";
import { mockWorker } from "./server/mock-worker.ts";

export default defineConfig(async ({ command }) => {
  const backend = command === "serve" ? await startBackend() : undefined;
  return {
    // Relative URLs, so that the built site works under any path.
    base: "./",
    plugins: [
      react(),
      protolane({ proxy: backend?.address, rest: backend !== undefined }),
      backend?.plugin,
      mockWorker(),
    ],
  };
});
