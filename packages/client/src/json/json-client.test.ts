import { create } from "@bufbuild/protobuf";
import { anyPack, anyUnpack } from "@bufbuild/protobuf/wkt";
import { anyTypes, Code, createChannel } from "protolane";
import { connect } from "protolane/connect";
import { describe, expect, test } from "vitest";
import { createMirrorJsonClient, ItemSchema, PartSchema } from "../../../../testing/interop/mirror.proto";
import { bothPaths } from "../../test/calls.ts";

/** A client of a server that answers with the request, or with `answer`. */
function mirrorWith(options, answer) {
  const fetch = (_, { body }) => new Response(answer ?? body, { headers: { "content-type": "application/json" } });
  return createMirrorJsonClient(createChannel({ baseUrl: "/", protocol: connect(), fetch, ...options }));
}

describe.each(bothPaths)("%s", (_, options) => {
  test.each([(init) => init, (init) => create(ItemSchema, init)])(
    "a request is what it was at the call: %#",
    async (make) => {
      const fields = () => ({
        token: Uint8Array.of(1),
        tags: ["a"],
        labels: { k: "v" },
        part: { size: 1 },
        extra: { a: [1] },
      });
      const request = make(fields());
      const call = mirrorWith(options).plain(request);
      request.token[0] = request.part.size = request.extra.a[0] = 2;
      request.tags[0] = request.labels.k = "changed";
      expect(await call).toEqual(create(ItemSchema, fields()));
    },
  );

  test("a request may have its fields behind getters", async () => {
    class State {
      get name() {
        return "hidden";
      }
    }
    expect((await mirrorWith(options).plain(new State())).name).toBe("hidden");
  });

  test.each([{ at: new Date() }, { labels: new Map([["k", "v"]]) }, { name: 7 }, null])(
    "%o is refused, and not sent as less",
    async (request) => {
      await expect(mirrorWith(options).plain(request)).rejects.toMatchObject({
        code: Code.Internal,
        message: expect.stringContaining("cannot encode"),
      });
    },
  );
});

test("an Any needs its type, in either direction", async () => {
  const any = anyPack(PartSchema, create(PartSchema, { size: 3 }));
  const answer = '{"any":{"@type":"type.googleapis.com/mirror.Part","size":3,"newer":1}}';
  for (const [request, response] of [[{ any }], [{}, answer]]) {
    await expect(mirrorWith({}, response).plain(request)).rejects.toThrow(/mirror\.Part.*anyTypes/);
    const item = await mirrorWith({ types: anyTypes(PartSchema) }, response).plain(request);
    expect(anyUnpack(item.any, PartSchema).size).toBe(3);
  }
  expect(() => anyTypes([PartSchema])).toThrow("takes schemas");
});
