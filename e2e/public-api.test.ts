import { expect, test } from "@playwright/test";

// A released name is kept for good, so these lists may only grow, and only on purpose.
const exported = {
  protolane: "Code ConnectError bearer createChannel logger resume retry",
  "protolane/connect": "toTransport",
  "protolane/gateway": "createGateway",
  "protolane/msw": "mockService",
  "protolane/server": "createHandler",
  "protolane/vite": "default",
  "protolane/websocket": "webSocket",
  "protolane/codegenv1": `awaitable bindService checkOneof decoder encoder enumDesc extDesc fileDesc isBefore isKnownEnum
    isKnownEnumEntry messageDesc
    noBytes own readBool readBytes readDecimal readDouble readEnd readFixed32 readFixed64 readFloat readGroup readInt32 readInt64
    readJsonObject readMapEntry readMessage readPackedDouble readPackedFloat readPackedInt32 readPackedSint32
    readPackedUint32 readSfixed32 readSfixed64 readSint32 readSint64 readString readTag
    readUint32 readUint64 readUncheckedString readUnknown renameFile renameMembers serviceDesc withDefaults
    withOwnBytes wrap writeBool writeBytes
    writeDouble writeField writeFixed32 writeFixed64 writeFloat writeGroup writeInt32 writeInt64 writeJsonObject writeList
    writeMap writeMessage writePacked writeRequired writeSfixed32 writeSfixed64 writeSint32 writeSint64 writeString
    writeUint32 writeUint64 writeUnknown`,
};

for (const [entry, names] of Object.entries(exported)) {
  test(`${entry} exports what it promises, and no more`, async () => {
    expect(Object.keys(await import(entry))).toEqual(names.split(/\s+/));
  });
}
