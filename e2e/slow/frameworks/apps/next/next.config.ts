import type { NextConfig } from "next";
import protolane from "protolane/next";

const config: NextConfig = { reactStrictMode: true };

export default protolane(config, { proxy: "localhost:50051", prefix: "/api" });
