export type { Codec } from "./codec.ts";
export { createBytes, createBytesOrEmpty, createMap, createOneof, creator } from "./create.ts";
export { type JsonDecoder, type JsonEncoder, type JsonTypes, jsonDecoder, jsonEncoder } from "./json/client.ts";
export { jsonEnum, jsonNull } from "./json/enums.ts";
export type { FromJson } from "./json/read/reader.ts";
export { atKey, checkAlias, chooseCase, enterJson, leaveJson, unknownKey } from "./json/read/reader.ts";
export {
  boolFromJson,
  boolKeyFromJson,
  bytesFromJson,
  doubleFromJson,
  floatFromJson,
  int32FromJson,
  int64DigitsFromJson,
  int64FromJson,
  int64KeyFromJson,
  listFromJson,
  mapFromJson,
  stringFromJson,
  uint32FromJson,
  uint64DigitsFromJson,
  uint64FromJson,
  uint64KeyFromJson,
} from "./json/read/values.ts";
export { registryReader, registryWriter } from "./json/registry.ts";
export { anyFromJson, anyToJson } from "./json/well-known/any.ts";
export { fieldMaskFromJson, fieldMaskToJson } from "./json/well-known/field-mask.ts";
export {
  listValueFromJson,
  listValueToJson,
  objectFromJson,
  objectToJson,
  structFromJson,
  structToJson,
  valueFromJson,
  valueToJson,
} from "./json/well-known/struct.ts";
export { durationFromJson, durationToJson, timestampFromJson, timestampToJson } from "./json/well-known/time.ts";
export { wrapperFromJson, wrapperToJson } from "./json/well-known/wrappers.ts";
export {
  boolToJson,
  bytesToJson,
  floatToJson,
  hasBytes,
  intToJson,
  listToJson,
  longToJson,
  mapToJson,
  stringToJson,
} from "./json/write/values.ts";
export type { JsonTag, ToJson } from "./json/write/writer.ts";
export { beginJson, endJson, givenMessage, jsonKey, missingJson } from "./json/write/writer.ts";
export { cloneMessage as cloneTwin } from "./layout/clone.ts";
export { equalMessages as equalsTwin } from "./layout/equals.ts";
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
export { setEntry, wrap } from "./shared.ts";
export { fromJsonStringTwin, fromJsonTwin, toJsonStringTwin, toJsonTwin } from "./twins/json.ts";
export { createTwin, createZerosFirstTwin, fromBinaryTwin, toBinaryTwin } from "./twins/messages.ts";
export {
  anyPackTwin,
  anyUnpackToTwin,
  anyUnpackTwin,
  durationFromMsTwin,
  timestampFromDateTwin,
  timestampFromMsTwin,
  timestampNowTwin,
} from "./twins/well-known.ts";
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
