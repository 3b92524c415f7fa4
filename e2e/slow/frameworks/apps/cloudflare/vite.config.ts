import { cloudflare } from "@cloudflare/vite-plugin";
import protolane from "protolane/vite";

export default { plugins: [protolane({ proxy: "localhost:50051", prefix: "/api" }), cloudflare()] };
