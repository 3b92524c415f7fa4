import { create, toBinary } from "@bufbuild/protobuf";
import { AnySchema } from "@bufbuild/protobuf/wkt";
import { Code } from "@connectrpc/connect";
import fc from "fast-check";
import { expect, test } from "vitest";
import { formatTrailers, parseTrailers, statusError, statusFields } from "../index.ts";

test("any message survives a trailer block", () => {
  const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(..." %41\t\r\n:") }));
  const property = fc.property(fc.integer({ min: 1, max: 16 }), anyText, (code, rawMessage) => {
    const block = formatTrailers(statusFields(code, rawMessage));
    expect(statusError(parseTrailers(block))).toMatchObject({ code, rawMessage });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("a value cannot smuggle a line into a trailer block", () => {
  const block = formatTrailers([["X-Note", "a\r\ngrpc-status: 0\u010agrpc-status: 0"]]);
  expect([...parseTrailers(block).keys()]).toEqual(["x-note"]);
});

test("a repeated trailer keeps all its values", () => {
  expect(parseTrailers(Buffer.from("a: 1\r\nA:2\r\n")).get("a")).toBe("1, 2");
});

test("no status is no success", () => {
  expect(statusError(new Headers()).code).toBe(Code.Unknown);
});

function detailsOf(...parts) {
  const base64 = Buffer.concat(parts.map((part) => Buffer.from(part))).toString("base64");
  const error = statusError(new Headers({ "grpc-status": "5", "grpc-status-details-bin": base64.replace(/=+$/, "") }));
  expect(error.code).toBe(Code.NotFound);
  return error.details;
}

function detail(name, ...value) {
  const any = toBinary(AnySchema, create(AnySchema, { typeUrl: `example.com/types/${name}`, value }));
  return [0x1a, any.length, ...any];
}

test("details are found among other fields, whatever code they claim", () => {
  const others = [8, 0, 0x12, 1, 0x1a, 0x21, ...Array(8).fill(0x1a), 0x2d, ...Array(4).fill(0x1a), 0x30, 0xff, 1];
  expect(detailsOf(others, detail("a.B", 1, 2), detail("Empty"))).toEqual([
    { type: "a.B", value: Uint8Array.of(1, 2) },
    { type: "Empty", value: Uint8Array.of() },
  ]);
});

test("the details before a damaged one are kept", () => {
  expect(detailsOf(detail("a.B"), detail("a.C").slice(0, -1))).toMatchObject([{ type: "a.B" }]);
});
