import { testFramework } from "./journey.ts";

testFramework({
  app: "wrangler",
  shared: "src",
  guide: "./gen/guide_pb.js",
  handed: false,
  isVite: false,
  isLive: false,
});
