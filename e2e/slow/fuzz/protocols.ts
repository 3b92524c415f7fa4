// The fuzzer's targets for Connect and REST.
import assert from "node:assert/strict";
import { ConnectError, createChannel } from "protolane";
import { connect } from "protolane/connect";
import { rest } from "protolane/rest";
import { createHandler } from "protolane/server";
import { createJsonSplitter, parseTemplate } from "../../../packages/protocol/src/index.ts";
import { chunked, field, frame } from "../../../testing/frames.ts";
import { createMirrorClient, createMirrorJsonClient, Mirror, PartSchema } from "../../../testing/interop/mirror.proto";
import { restRequests } from "../../../testing/interop/rest-requests.ts";
import { cut, pick } from "./mutation.ts";

const json = (value) => Buffer.from(JSON.stringify(value));
const item = { name: 'a"]}\\é', count: 1, tags: ["x"], part: { notes: { a: "b" } }, at: "2026-01-02T03:04:05Z" };
const connectError = { code: "aborted", message: "no", details: [{ type: "mirror.Part", value: "CgFw" }] };
const restError = { code: 10, message: "no", details: [{ "@type": "a/mirror.Part", size: 1 }] };

/** Whatever a response holds, the caller gets messages and a `ConnectError`, and the same however it is cut. */
function responses(create, protocol, method, status, contentType) {
  async function read(chunks) {
    const fetch = () => new Response(chunked(chunks).body, { status, headers: { "content-type": contentType } });
    const call = create(createChannel({ baseUrl: "/", protocol, fetch }))[method]({});
    const seen = [];
    try {
      for await (const message of call instanceof Promise ? [call] : call) seen.push(message);
    } catch (error) {
      assert(error instanceof ConnectError && error.code >= 1 && error.code <= 16, error);
      seen.push(error.message, error.findDetails(PartSchema));
    }
    assert(status === 200 || typeof seen[0] === "string");
    return seen;
  }
  return async (bytes) => assert.deepEqual(await read(cut(bytes)), await read([bytes]));
}

const echoes = Object.fromEntries(
  Mirror.methods.filter(({ methodKind }) => methodKind === "unary").map(({ localName }) => [localName, () => ({})]),
);
const handler = createHandler({ rest: true, routes: (router) => router.service(Mirror, echoes) });
const unaryRequests = restRequests.filter(([line]) => !line.includes("watch"));
const withBodies = unaryRequests.filter(([, body]) => body);
let verb = "GET";

/** Whatever a request holds, it is served or refused, and is never the server's fault. */
async function ask(path, body) {
  const response = await handler(new Request(`http://localhost/${path}`, { method: verb, body }));
  const text = await response.text();
  assert([200, 400, 404, 501].includes(response.status), `${response.status} ${text}`);
}
let path = "";

export const protocolTargets = {
  "Connect streams": [
    () =>
      Buffer.concat([
        frame(0, field(1, "x")),
        frame(2, json({ error: pick(connectError, undefined), metadata: { a: ["b"] } })),
      ]),
    responses(createMirrorClient, connect(), "watch", 200, "application/connect+proto"),
  ],
  "Connect errors": [
    () => json(connectError),
    responses(createMirrorClient, connect(), "get", 409, "application/json"),
  ],
  "REST streams": [
    () => pick(json([item, item]), Buffer.concat([json({ result: item }), json({ error: restError })])),
    responses(createMirrorJsonClient, rest(), "watch", 200, "application/json"),
  ],
  "REST errors": [
    () => json(restError),
    responses(createMirrorJsonClient, rest(), "getSpecial", 409, "application/json"),
  ],
  "JSON arrays": [
    () => json([item, 1.5, "a\\", [null, {}], true]),
    (bytes) => {
      let expected: unknown;
      try {
        expected = JSON.parse(Buffer.from(bytes));
      } catch {}
      if (!Array.isArray(expected)) return;
      const splitter = createJsonSplitter(Infinity);
      const values = [];
      for (const chunk of cut(bytes)) {
        splitter.push(chunk);
        for (let value = splitter.next(); value; value = splitter.next()) values.push(JSON.parse(Buffer.from(value)));
      }
      splitter.end();
      assert.deepEqual(values, expected);
    },
  ],
  templates: [
    () => Buffer.from(pick("/v1/{name=shelves/*/books/**}:archive", "/v1/{a.b}/c/{d=*}")),
    (bytes) => {
      let template: ReturnType<typeof parseTemplate>;
      try {
        template = parseTemplate(`${Buffer.from(bytes)}`);
      } catch (error) {
        return assert.match(error.message, /is not a path template/);
      }
      assert(template.variables.every(({ start, end }) => start < end && end <= template.segments.length));
      assert(!/[{}]/.test(template.segments.join()));
    },
  ],
  "REST URLs": [
    () => {
      [verb, path] = pick(...unaryRequests)[0].split(" /");
      return Buffer.from(path);
    },
    (bytes) => ask(`${Buffer.from(bytes)}`),
  ],
  "REST bodies": [
    () => {
      const [line, body] = pick(...withBodies);
      [verb, path] = line.split(" /");
      return Buffer.from(body);
    },
    (bytes) => ask(path, bytes),
  ],
};
