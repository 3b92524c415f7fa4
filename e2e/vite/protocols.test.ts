import { expect } from "@playwright/test";
import { proto3 } from "../../testing/project.ts";
import { test } from "./fixture.ts";

const api = proto3(`package t; import "google/api/annotations.proto"; message M { string id = 1; }
  service S { rpc Get(M) returns (M) { option (google.api.http).get = "/v1/{id}"; } }`);

test("protolane/node fails a browser's build, unless only the server imports it", async ({ app }) => {
  const project = await app({ "web/main.js": 'import { grpc } from "protolane/node"; console.log(grpc());' });
  await expect(project.build()).rejects.toThrow(/main\.js imports protolane\/node.*code for the server/);
  project.write({ "web/main.js": 'if (import.meta.env.SSR) import("protolane/node").then(console.log);' });
  expect((await project.build()).output.map(({ code }) => code).join()).not.toContain("native gRPC");
});

test("a build finds the details of a REST error with no descriptor", async ({ app, page }) => {
  const project = await app({
    "web/api.proto": api,
    "web/main.js": `
      import { createChannel } from "protolane";
      import { rest } from "protolane/rest";
      import { createSJsonClient, MSchema } from "./api.proto";
      const fetch = () => Response.json({ code: 3, details: [{ "@type": "a/t.M", id: "why" }] }, { status: 400 });
      createSJsonClient(createChannel({ baseUrl: "/", protocol: rest(), fetch }))
        .get({ id: "1" })
        .catch((error) => (document.title = error.findDetails(MSchema)[0].id));`,
  });
  expect((await project.build()).output.map(({ code }) => code).join()).not.toContain("FileDescriptorProto");
  await page.goto(await project.preview());
  await expect(page).toHaveTitle("why");
});
