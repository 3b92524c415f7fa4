import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BINARY, base64, chunked, field, frame, note, status, TEXT } from "../../../../../testing/frames.ts";
import { outcome, probe } from "../../../test/calls.ts";

const anyCall = fc.record({
  messages: fc.array(fc.record({ text: fc.string({ unit: "grapheme" }), zipped: fc.boolean() }), { maxLength: 5 }),
  code: fc.constantFrom(0, 0, 5, 14),
  text: fc.boolean(),
});
const anyCuts = fc.array(fc.nat(20), { size: "medium" });

function bodyOf({ messages, code, text }) {
  const frames = messages.map((each) => (each.zipped ? frame(1, gzipSync(field(1, each.text))) : note(each.text)));
  return Buffer.concat([...frames, status(code)].map((bytes) => (text ? base64(bytes) : bytes)));
}

async function read(body, cuts, text) {
  let at = 0;
  const chunks = [...cuts, body.length].map((size) => {
    at += size;
    return body.subarray(at - size, at);
  });
  const fetch = () => chunked(chunks, { ...(text ? TEXT : BINARY), "grpc-encoding": "gzip" });
  const { texts, code, message } = await outcome(probe({ fetch }).watch({}));
  return { texts, code, message };
}

test("any chunking of a body gives its messages and its status", async () => {
  const property = fc.asyncProperty(anyCall, anyCuts, async (call, cuts) => {
    const texts = call.messages.map(({ text }) => text);
    expect(await read(bodyOf(call), cuts, call.text)).toMatchObject({ texts, code: call.code });
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a mutated body settles with messages or a ConnectError, the same in any chunking", async () => {
  const anyEdit = fc.record({ at: fc.nat(), remove: fc.nat(3), insert: fc.uint8Array({ maxLength: 3 }) });
  const property = fc.asyncProperty(
    anyCall,
    fc.array(anyEdit, { maxLength: 3 }),
    anyCuts,
    async (call, edits, cuts) => {
      const bytes = [...bodyOf(call)];
      for (const { at, remove, insert } of edits) bytes.splice(at % bytes.length, remove, ...insert);
      const body = Uint8Array.from(bytes);
      expect(await read(body, cuts, call.text)).toEqual(await read(body, [], call.text));
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 500 });
});

test("a body that is cut short is never a success", async () => {
  const body = Buffer.concat([note("a"), note("b"), status(0)]);
  for (let size = 0; size < body.length; size++) expect((await read(body.subarray(0, size), [])).code).not.toBe(0);
});
