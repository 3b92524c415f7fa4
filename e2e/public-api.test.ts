import { expect, test } from "@playwright/test";

// A released name is kept for good, so these lists may only grow, and only on purpose.
const exported = {
  protolane: "Code ConnectError anyTypes bearer createChannel logger resume retry",
  "protolane/bun": "default module.exports",
  "protolane/esbuild": "default module.exports",
  "protolane/connect": "connect toTransport",
  "protolane/gateway": "createGateway",
  "protolane/msw": "mockService",
  "protolane/node": "grpc",
  "protolane/nuxt": "default",
  "protolane/query": "infiniteOptions keyOf liveOptions mutationOptions queryOptions streamOptions",
  "protolane/rest": "rest",
  "protolane/rolldown": "default module.exports",
  "protolane/rollup": "default module.exports",
  "protolane/rspack": "default module.exports",
  "protolane/server": "createHandler",
  "protolane/vite": "default",
  "protolane/next": "default module.exports",
  "protolane/webpack": "default module.exports",
  "protolane/websocket": "webSocket",
  "protolane/codegenv1": `anyFromJson anyPackTwin anyToJson anyUnpackToTwin anyUnpackTwin atKey awaitable beginJson
    bindJsonService bindService boolFromJson boolKeyFromJson boolToJson bytesFromJson bytesToJson checkAlias checkOneof chooseCase
    cloneTwin createBytes createBytesOrEmpty createMap createOneof createTwin createZerosFirstTwin creator decoder
    doubleFromJson durationFromJson durationFromMsTwin durationToJson encoder endJson enterJson enumDesc equalsTwin
    extDesc fieldMaskFromJson fieldMaskToJson fileDesc floatFromJson floatToJson fromBinaryTwin fromJsonStringTwin
    fromJsonTwin givenMessage hasBytes int32FromJson int64DigitsFromJson int64FromJson int64KeyFromJson intToJson
    isBefore isKnownEnum isKnownEnumEntry jsonDecoder jsonEncoder jsonEnum jsonKey jsonNull leaveJson listFromJson listToJson
    listValueFromJson listValueToJson longToJson mapFromJson mapToJson messageDesc missingJson noBytes objectFromJson
    objectToJson own readBool readBytes readDecimal readDouble readEnd readFixed32 readFixed64 readFloat readGroup
    readInt32 readInt64 readJsonObject readMapEntry readMessage readPackedDouble readPackedFloat readPackedInt32
    readPackedSint32 readPackedUint32 readSfixed32 readSfixed64 readSint32 readSint64 readString readTag readUint32
    readUint64 readUncheckedString readUnknown registryReader registryWriter renameFile renameMembers serviceDesc
    setEntry stringFromJson stringToJson structFromJson structToJson timestampFromDateTwin timestampFromJson
    timestampFromMsTwin timestampNowTwin timestampToJson toBinaryTwin toJsonStringTwin toJsonTwin uint32FromJson
    uint64DigitsFromJson uint64FromJson uint64KeyFromJson unknownKey valueFromJson valueToJson withDefaults
    withOwnBytes wrap wrapperFromJson wrapperToJson writeBool writeBytes writeDouble writeField writeFixed32
    writeFixed64 writeFloat writeGroup writeInt32 writeInt64 writeJsonObject writeList writeMap writeMessage
    writePacked writeRequired writeSfixed32 writeSfixed64 writeSint32 writeSint64 writeString writeUint32 writeUint64
    writeUnknown`,
};

for (const [entry, names] of Object.entries(exported)) {
  test(`${entry} exports what it promises, and no more`, async () => {
    expect(Object.keys(await import(entry))).toEqual(names.split(/\s+/));
  });
}
