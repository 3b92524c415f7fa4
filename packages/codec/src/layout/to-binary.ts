import type { BinaryWriteOptions, UnknownField } from "@bufbuild/protobuf";
import { expected, isObject } from "../shared.ts";
import { writeBytes } from "../write/bytes.ts";
import { writeUnknown } from "../write/fields.ts";
import { encoder } from "../write/messages.ts";
import {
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
} from "../write/numbers.ts";
import { writeString } from "../write/strings.ts";
import { beginRecord, endRecord, type Writer, writeVarint } from "../write/writer.ts";
import {
  asMessage,
  checked,
  type Field,
  type Fields,
  heldValue,
  isList,
  isSet,
  type Layout,
  orZero,
  parseKey,
  type Scalar,
} from "./layout.ts";

interface Settings {
  writesUnknown: boolean;
  /** Whether a missing value is written as its zero, as protobuf-es did before 2.14. */
  lenient?: boolean;
}

const VARINT = 0;
const BIT64 = 1;
const RECORD = 2;
const START_GROUP = 3;
const END_GROUP = 4;
const BIT32 = 5;

const unquoted = (value: unknown): unknown => (typeof value === "string" ? +value : value);
const big = (value: unknown): bigint => BigInt(value as string);

/** Each type's wire type, its writer, and how protobuf-es converts what it is given. */
const scalars: Record<Scalar, [number, (writer: Writer, value: unknown) => void, (value: unknown) => unknown]> = {
  int32: [VARINT, writeInt32, unquoted],
  uint32: [VARINT, writeUint32, unquoted],
  sint32: [VARINT, writeSint32, unquoted],
  int64: [VARINT, writeInt64, big],
  uint64: [VARINT, writeUint64, big],
  sint64: [VARINT, writeSint64, big],
  bool: [VARINT, writeBool, Boolean],
  fixed64: [BIT64, writeFixed64, big],
  sfixed64: [BIT64, writeSfixed64, big],
  double: [BIT64, writeDouble, (value) => +(value as number)],
  string: [RECORD, writeString, String],
  bytes: [RECORD, writeBytes, (value) => (Array.isArray(value) ? expected("a Uint8Array", value) : value)],
  fixed32: [BIT32, writeFixed32, unquoted],
  sfixed32: [BIT32, writeSfixed32, unquoted],
  float: [BIT32, writeFloat, (value) => (value === "NaN" || !Number.isNaN(unquoted(value)) ? unquoted(value) : value)],
};

/** Encodes a whole message, as opposed to an init object. */
export function messageToBinary(
  layout: Layout,
  message: unknown,
  options?: Partial<BinaryWriteOptions>,
  lenient?: boolean,
): Uint8Array<ArrayBuffer> {
  const settings = { writesUnknown: { writeUnknownFields: true, ...options }.writeUnknownFields, lenient };
  return encoder(layout.typeName, (writer) => {
    // The encoder has counted this message already.
    writer.depth--;
    writeFields(writer, layout, message ?? null, settings);
    writer.depth++;
  })();
}

const inOrder = /*@__PURE__*/ new WeakMap<Layout, Field[]>();

function writeFields(writer: Writer, layout: Layout, given: unknown, settings: Settings): void {
  const message = given === null && !settings.lenient ? expected("a message", given) : checked(layout, given);
  const fields = inOrder.get(layout) ?? [...layout.fields].sort((a, b) => a.no - b.no);
  inOrder.set(layout, fields);
  writer.depth++;
  for (const field of fields) {
    writer.path[writer.depth] = field.name;
    // Since 2.14, a packed field that holds no list at all is written as an empty one.
    const isOddList = field.kind === "packed" && !settings.lenient && (message[field.name] as []).length === undefined;
    if (isOddList || isSet(message, field)) writeField(writer, field, heldValue(message, field), settings);
    else if (field.kind === "required") expected("a value", undefined);
  }
  writer.depth--;
  if (settings.writesUnknown) writeUnknown(writer, message.$unknown as UnknownField[] | undefined);
}

function writeRecord(writer: Writer, no: number, write: () => void): void {
  writeVarint(writer, (no << 3) | RECORD);
  const start = beginRecord(writer);
  write();
  endRecord(writer, start);
}

function writeField(writer: Writer, field: Field, value: unknown, settings: Settings): void {
  const { no, type, key } = field;
  const list = value as ArrayLike<unknown>;
  if (key) {
    for (const [name, item] of Object.entries(value as Fields)) {
      writeRecord(writer, no, () => {
        writeValue(writer, { ...field, type: key }, 1, parseKey(name, key), settings);
        writeValue(writer, field, 2, item, settings);
      });
    }
  } else if (field.kind === "packed") {
    writeRecord(writer, no, () => {
      for (let i = 0; i < list.length; i++) writeScalar(writer, type as Scalar, list[i]);
    });
  } else if (isList(field)) {
    for (let i = 0; i < list.length; i++) writeValue(writer, field, no, list[i], settings);
  } else {
    writeValue(writer, field, no, value, settings);
  }
}

function writeValue(writer: Writer, field: Field, no: number, value: unknown, settings: Settings): void {
  const { type } = field;
  if (typeof type === "string") {
    writeVarint(writer, (no << 3) | scalars[type][0]);
    writeScalar(writer, type, settings.lenient ? orZero(field, value) : value);
    return;
  }
  const message = asMessage(field, type(), field.held === "json" && !isObject(value) ? {} : value);
  const write = (): void => writeFields(writer, type(), message, settings);
  if (field.group) {
    writeVarint(writer, (no << 3) | START_GROUP);
    write();
    writeVarint(writer, (no << 3) | END_GROUP);
  } else {
    writeRecord(writer, no, write);
  }
}

function writeScalar(writer: Writer, type: Scalar, value: unknown): void {
  const [, write, convert] = scalars[type];
  write(writer, convert(value));
}
