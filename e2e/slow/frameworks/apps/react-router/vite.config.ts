import { reactRouter } from "@react-router/dev/vite";
import protolane from "protolane/vite";

export default { plugins: [protolane({ proxy: "localhost:50051", prefix: "/api" }), reactRouter()] };
