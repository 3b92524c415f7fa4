import adapter from "@sveltejs/adapter-node";
import { sveltekit } from "@sveltejs/kit/vite";
import protolane from "protolane/vite";

export default {
  plugins: [protolane({ proxy: "localhost:50051", prefix: "/api" }), sveltekit({ adapter: adapter() })],
};
