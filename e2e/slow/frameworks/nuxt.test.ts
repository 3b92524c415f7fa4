import { expect } from "@playwright/test";
import { testFramework } from "./journey.ts";

const fieldsAt = (url) => () => fetch(`${url}/fields`).then((response) => response.text());

testFramework({
  app: "nuxt",
  shared: "proto",
  isInProcess: false,
  async more({ url }) {
    await expect.poll(fieldsAt(url)).toBe("$typeName,name,visitors,photo,opened,$unknown");
    expect(await (await fetch(`${url}/reason`)).json()).toEqual({ info: { reason: "CLOSED" } });
    // The declaration beside that route is no route itself, so this is the app's page.
    expect(await (await fetch(`${url}/reason.d.proto`)).text()).toContain('<p id="server">');
  },
  async afterEdit({ url }) {
    await expect.poll(fieldsAt(url)).toContain("motto");
  },
});
