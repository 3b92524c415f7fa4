import { expect } from "@playwright/test";
import { packageFolder } from "../../testing/project.ts";
import { test } from "./fixture.ts";

test("Pub/Sub's Publisher calls Connect's router, and so does connect-web with our descriptor", async ({
  app,
  page,
}) => {
  const pubsub = '"google-proto-files/google/pubsub/v1/pubsub.proto"';
  const project = await app({
    "web/server.js": `import { createConnectRouter } from "@connectrpc/connect";
      import { createFetchHandler } from "@connectrpc/connect/protocol";
      import { Publisher } from ${pubsub};
      const publish = ({ topic, messages }) => ({ messageIds: messages.map((m) => [topic, m.attributes.n, m.publishTime.seconds].join(":")) });
      export const handle = createFetchHandler(createConnectRouter().rpc(Publisher.method.publish, publish).handlers[0]);`,
    "web/main.js": `import { createClient } from "@connectrpc/connect";
      import { createGrpcWebTransport } from "@connectrpc/connect-web";
      import { createChannel } from "protolane";
      import { createPublisherClient, Publisher } from ${pubsub};
      const baseUrl = "/";
      const clients = [createPublisherClient(createChannel({ baseUrl })), createClient(Publisher, createGrpcWebTransport({ baseUrl }))];
      const request = { topic: "news", messages: [{ attributes: { n: "1" }, publishTime: { seconds: 7n } }] };
      const replies = await Promise.all(clients.map((client) => client.publish(request)));
      document.body.textContent = replies.map(({ messageIds }) => messageIds).join(" ");`,
  });
  project.link("web/node_modules/@connectrpc/connect-web", packageFolder("@connectrpc/connect-web"));
  const server = await project.dev();
  const { handle } = await server.ssrLoadModule("/server.js");
  await page.route("**/google.pubsub.v1.Publisher/*", async (route) => {
    const call = route.request();
    const response = await handle(
      new Request(call.url(), { method: "POST", headers: call.headers(), body: call.postDataBuffer() }),
    );
    await route.fulfill({
      headers: Object.fromEntries(response.headers),
      body: Buffer.from(await response.arrayBuffer()),
    });
  });

  await page.goto(server.url);
  await expect(page.locator("body")).toHaveText("news:1:7 news:1:7");
});
