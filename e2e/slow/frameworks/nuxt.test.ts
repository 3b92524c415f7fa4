import { expect } from "@playwright/test";
import { testFramework } from "./journey.ts";

const fieldsAt = (url) => () => fetch(`${url}/fields`).then((response) => response.text());

testFramework({
  app: "nuxt",
  shared: "proto",
  async more({ url }) {
    await expect.poll(fieldsAt(url)).toBe("$typeName,name,visitors,photo,opened,$unknown");
  },
  async afterEdit({ url }) {
    await expect.poll(fieldsAt(url)).toContain("motto");
  },
});
