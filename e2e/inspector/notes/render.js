// What a framework would run on the server.
import { createChannel } from "protolane";
import { grpc } from "protolane/node";
import { createBookshopClient } from "./shop.proto";

export async function render(address, isbn) {
  const headers = { authorization: "Bearer serversecret" };
  const shop = createBookshopClient(createChannel({ baseUrl: `http://${address}`, protocol: grpc(), headers }));
  return (await shop.getBook({ isbn }, { timeoutMs: 20_000 })).title;
}
