import { testFramework } from "./journey.ts";

testFramework({ app: "cloudflare", shared: "src", handed: false, isInProcess: false });
