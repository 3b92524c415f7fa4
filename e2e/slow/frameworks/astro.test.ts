import { testFramework } from "./journey.ts";

testFramework({ app: "astro", shared: "src", handed: false });
