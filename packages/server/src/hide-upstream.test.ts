import { ConnectError, createChannel } from "protolane";
import { createHandler } from "protolane/server";
import { describe, expect, test } from "vitest";
import { BINARY, chunked, frame, hex, OK, status } from "../../../testing/frames.ts";
import { createInteropClient, Interop } from "../../../testing/interop/interop.proto";

const secrets = { "set-cookie": "session=secret", "x-internal": "secret", location: "http://secret.test/secret" };
const body = (...parts) => chunked(parts, { ...BINARY, ...secrets });
const empty = frame(0, hex(""));

const answers = {
  "a proxy's 502": () => new Response("", { status: 502, headers: secrets }),
  "a redirect": () => new Response("", { status: 302, headers: secrets }),
  "a page": () => new Response("", { headers: { ...secrets, "content-type": "text/secret" } }),
  "no status": () => body(empty),
  nothing: () => body(),
  "a cut frame": () => body(hex("0000")),
  "a message that cannot be decoded": () => body(frame(0, hex("0f")), OK),
  "a status in the headers": () => chunked([], { ...BINARY, ...secrets, "grpc-status": "7" }),
  "a status in the trailers": () => body(status(7, "set-cookie: session=secret\r\n")),
  "a broken connection": () =>
    new Response(new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) }), {
      headers: { ...BINARY, ...secrets },
    }),
};

const [unary, stream] = ["unary", "server_streaming"].map((kind) =>
  Interop.methods.find((method) => method.methodKind === kind),
);

function relayTo(fetch, options = {}) {
  const upstream = createInteropClient(createChannel({ baseUrl: "http://upstream.test", fetch }));
  const relay = ({ localName }) => [localName, (request, { signal }) => upstream[localName](request, { signal })];
  const routes = (router) => router.service(Interop, Object.fromEntries([unary, stream].map(relay)));
  const handler = createHandler({ routes, ...options });
  return async ({ name }, type, body) => {
    const init = { method: "POST", headers: { "content-type": type }, body };
    const response = await handler(new Request(`http://localhost/${Interop.typeName}/${name}`, init));
    return `${[...response.headers].join(" ")} ${await response.text()}`;
  };
}

describe.each(Object.entries(answers))("when the upstream answers with %s", (_, answer) => {
  test.each([
    ["a unary call", unary, "application/grpc-web+proto", empty, /grpc-status\W+[1-9]/],
    ["a stream", stream, "application/grpc-web+proto", empty, /grpc-status\W+[1-9]/],
    ["a unary call by Connect", unary, "application/json", "{}", /"code"/],
    ["a stream by Connect", stream, "application/connect+proto", empty, /"code"/],
  ])("%s fails, and shows none of its headers", async (_, method, type, request, failure) => {
    const seen = await relayTo(answer)(method, type, request);
    expect(seen).toMatch(failure);
    expect(seen).not.toContain("secret");
  });
});

test("the relay's own interceptors see the whole error, and what they pass on by choice arrives", async () => {
  const choose = (next) => (request) =>
    next(request).catch(({ rawMessage, code, metadata }) => {
      throw new ConnectError(rawMessage, code, { "x-chosen": metadata.get("x-internal") });
    });
  const seen = await relayTo(answers["a redirect"], { interceptors: [choose] })(unary, "application/json", "{}");
  expect(seen).toMatch(/x-chosen,secret.*a redirect to/);
});
