import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { createClient } from "@connectrpc/connect";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { GrpcWebFetchTransport } from "@protobuf-ts/grpcweb-transport";
import { ServiceType } from "@protobuf-ts/runtime-rpc";
import * as nice from "nice-grpc-web";
import { expect, onTestFinished, test } from "vitest";
import { feed, from, sizesOf } from "../../../testing/interop/cases.ts";
import { startGrpcJs } from "../../../testing/interop/grpc-js-backend.ts";
import { Interop } from "../../../testing/interop/interop.proto";
import { startGateway } from "../../../testing/servers.ts";

async function gatewayUrl() {
  const backend = await startGrpcJs();
  onTestFinished(backend.stop);
  return (await startGateway({ backend: backend.address })).url;
}

/** The gateway never looks inside a message, so each client may as well use these codecs. */
const codec = (schema) => ({
  toBinary: (init) => toBinary(schema, create(schema, init)),
  fromBinary: (bytes) => fromBinary(schema, bytes),
});

const sizes = [1, 0, 300_000, 2];
const refusal = { code: 9, message: "not now ☺" };
const metadata = { "x-echo-initial": "hello", "x-echo-trailing-bin": "q6ur" };

test("connect-web", async () => {
  const client = createClient(Interop, createGrpcWebTransport({ baseUrl: await gatewayUrl() }));
  const seen = [];
  const options = {
    headers: metadata,
    onHeader: (header) => seen.push(header.get("x-echo-initial")),
    onTrailer: (trailer) => seen.push(trailer.get("x-echo-trailing-bin")),
  };
  expect((await client.unary({ sizes: [3] }, options)).body).toHaveLength(3);
  expect(seen).toEqual(Object.values(metadata));
  expect(await sizesOf(client.download({ sizes }))).toEqual(sizes);
  for (const call of [() => client.unary(refusal), () => sizesOf(client.download({ sizes, ...refusal }))]) {
    await expect(call()).rejects.toMatchObject({ code: 9, rawMessage: refusal.message });
  }
});

test("protobuf-ts in the text format", async () => {
  const transport = new GrpcWebFetchTransport({ baseUrl: await gatewayUrl(), format: "text" });
  const options = transport.mergeOptions({ meta: metadata });
  const [unary, download] = new ServiceType(
    Interop.typeName,
    [Interop.method.unary, Interop.method.download].map(({ name, input, output }) => ({
      name,
      I: codec(input),
      O: codec(output),
    })),
  ).methods;

  const { response, headers, trailers } = await transport.unary(unary, { sizes: [3] }, options);
  expect(response.body).toHaveLength(3);
  expect({ ...headers, ...trailers }).toMatchObject(metadata);
  expect(await sizesOf(transport.serverStreaming(download, { sizes }, options).responses)).toEqual(sizes);
  await expect(transport.unary(unary, refusal, transport.mergeOptions())).rejects.toMatchObject({
    code: "FAILED_PRECONDITION",
  });
});

test("nice-grpc-web over its WebSocket transport", async () => {
  const definition = Interop.methods.map(({ localName, name, methodKind, input, output }) => [
    localName,
    {
      path: `/${Interop.typeName}/${name}`,
      requestStream: /client|bidi/.test(methodKind),
      responseStream: /server|bidi/.test(methodKind),
      requestSerialize: codec(input).toBinary,
      responseDeserialize: codec(output).fromBinary,
      options: {},
    },
  ]);
  const channel = nice.createChannel(await gatewayUrl(), nice.WebsocketTransport());
  const client = nice.createClient(Object.fromEntries(definition), channel);

  const seen = [];
  const options = {
    metadata: nice.Metadata({ "x-echo-initial": "hello", "x-echo-trailing-bin": Uint8Array.of(171) }),
    onHeader: (header) => seen.push(header.get("x-echo-initial")),
    onTrailer: (trailer) => seen.push(...trailer.get("x-echo-trailing-bin")),
  };
  expect((await client.unary({ sizes: [3] }, options)).body).toHaveLength(3);
  expect(seen).toEqual(["hello", 171]);
  expect(await sizesOf(client.download({ sizes }))).toEqual(sizes);
  expect((await client.upload(from(sizes.map((size) => ({ body: new Uint8Array(size) }))))).bytes).toBe(300_003);
  await expect(client.unary(refusal)).rejects.toMatchObject({ code: 9, details: refusal.message });

  const { requests, send, end } = feed();
  const turns = [];
  send({ sizes: [1] });
  for await (const { body } of client.converse(requests)) {
    if (turns.push(body.length) < 3) send({ sizes: [body.length + 1] });
    else end();
  }
  expect(turns).toEqual([1, 2, 3]);
});
