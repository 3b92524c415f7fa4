import assert from "node:assert/strict";
import { create, fromBinary, toBinary } from "@bufbuild/protobuf";
import { createRandom } from "./random-message.ts";

/** The schema and the codec of each message in a module. */
export function messagesOf(module) {
  const codecs = Object.entries(module).filter(([name, value]) => /Codec(\$\d*)?$/.test(name) && value.encode);
  const schemas = Object.values(module).filter((value) => value.kind === "message");
  assert.equal(codecs.length, schemas.length, "every message has a codec");
  const byType = new Map(codecs.map(([, codec]) => [codec.decode(new Uint8Array()).$typeName, codec]));
  return schemas.map((schema) => ({ schema, codec: byType.get(schema.typeName) }));
}

/** A message as plain data, with what it inherits kept apart from what it owns. */
export function laidBare(value) {
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  if (Array.isArray(value)) return value.map(laidBare);
  const [own, inherited] = [new Map(), new Map()];
  for (const key in value) (Object.hasOwn(value, key) ? own : inherited).set(key, laidBare(value[key]));
  return { own, inherited };
}

/** Throws unless the codec and protobuf-es make the same bytes and the same messages, for one seed. */
export function assertAgreement({ schema, codec }, seed) {
  const { init } = createRandom(seed);
  const [first, second] = [init(schema), init(schema)];
  const message = create(schema, first);
  const bytes = toBinary(schema, message);
  // Two messages end to end are one message, merged. An unknown field follows.
  const merged = Uint8Array.from([...bytes, ...toBinary(schema, create(schema, second)), 0xc0, 0xa3, 0x09, 0x07]);
  try {
    assert.deepEqual(codec.encode(first), bytes);
    assert.deepEqual(codec.encode(message), bytes);
    assert.deepEqual(laidBare(codec.decode(bytes)), laidBare(fromBinary(schema, bytes)));
    assert.deepEqual(laidBare(codec.decode(merged)), laidBare(fromBinary(schema, merged)));
    assert.deepEqual(codec.encode(codec.decode(merged)), toBinary(schema, fromBinary(schema, merged)));
  } catch (error) {
    error.message = `${schema.typeName}, seed ${seed}: ${error.message}`;
    throw error;
  }
}
