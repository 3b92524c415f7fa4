export type { Codec } from "./codec.ts";
export { noBytes, own, withDefaults, withOwnBytes } from "./presence.ts";
export { isKnownEnum, isKnownEnumEntry } from "./read/closed-enums.ts";
export { isBefore, readMapEntry } from "./read/collections.ts";
export { readJsonObject } from "./read/json.ts";
export { decoder, readGroup, readMessage } from "./read/messages.ts";
export {
  readBool,
  readDecimal,
  readDouble,
  readFixed32,
  readFixed64,
  readFloat,
  readInt32,
  readInt64,
  readSfixed32,
  readSfixed64,
  readSint32,
  readSint64,
  readUint32,
  readUint64,
} from "./read/numbers.ts";
export {
  readPackedDouble,
  readPackedFloat,
  readPackedInt32,
  readPackedSint32,
  readPackedUint32,
} from "./read/packed.ts";
export { readEnd, readTag } from "./read/reader.ts";
export { readBytes, readString, readUncheckedString } from "./read/strings.ts";
export { readUnknown } from "./read/unknown.ts";
export { wrap } from "./shared.ts";
export { writeBytes } from "./write/bytes.ts";
export { writeList, writeMap, writePacked } from "./write/collections.ts";
export { checkOneof, writeField, writeRequired, writeUnknown } from "./write/fields.ts";
export { writeJsonObject } from "./write/json.ts";
export { encoder, writeGroup, writeMessage } from "./write/messages.ts";
export {
  writeBool,
  writeDouble,
  writeFixed32,
  writeFixed64,
  writeFloat,
  writeInt32,
  writeInt64,
  writeSfixed32,
  writeSfixed64,
  writeSint32,
  writeSint64,
  writeUint32,
  writeUint64,
} from "./write/numbers.ts";
export { writeString } from "./write/strings.ts";
