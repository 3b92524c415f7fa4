// An app that knows nothing of the inspector. Tests make its calls through `app`.
import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { Bookshop, createAccountsClient, createBookshopClient } from "./shop.proto";

const headers = { authorization: "Bearer opensesame", "x-branch": "harbour" };
const channel = (options) => createChannel({ baseUrl: "/", headers, duplex: webSocket(), ...options });

globalThis.app = {
  shop: (options) => createBookshopClient(channel(options)),
  accounts: () => createAccountsClient(channel()),
  connectWeb: () => createClient(Bookshop, createGrpcWebTransport({ baseUrl: "/" })),
  async *from(messages) {
    yield* messages;
  },
  startWorker: () => new Worker(new URL("./worker.js", import.meta.url), { type: "module" }),
};
