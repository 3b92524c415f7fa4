import { type DescField, ScalarType } from "@bufbuild/protobuf";
import type { Part } from "../../compiler/src/index.ts";

/** A function of protobuf-es whose calls can be compiled. */
export interface Helper {
  /** The export of `protolane/codegenv1` that takes its place. Without one, the function itself takes the stand-in. */
  twin?: string;
  /** The one for a version of protobuf-es before its rewrite, where that is another. */
  oldTwin?: string;
  /** Whether the twin takes `part` as it is, and not in an object. */
  isBare?: boolean;
  /** The index of the argument that is a schema. */
  schemaAt?: number;
  /** For a helper that takes no schema: the well-known type whose descriptor it loads. */
  loads?: string;
  /** The code that it needs of a message, and of each message within that. */
  part?: Part;
  /** The index of its options, and those of them that its twin has. By default it has all. */
  options?: { at: number; known?: string[] };
  /** A field that its twin would treat otherwise. A message that reaches one is left alone. */
  unless?(field: DescField): boolean;
  /** The twin's bytes in a gzipped bundle, at most. */
  weight: number;
}

const toJson: Helper = { schemaAt: 0, part: "toJson", options: { at: 2 }, weight: 2600 };
const fromJson: Helper = { schemaAt: 0, part: "fromJson", options: { at: 2 }, weight: 3500 };
const fromBinary: Helper = { part: "read", weight: 2300 };
const timestamp: Helper = { loads: "TimestampSchema", weight: 400 };

/** A merge changes these in place where protobuf-es replaces them, or the other way round. */
function isMergedOtherwise(field: DescField): boolean {
  if (field.message) return field.message.typeName === "google.protobuf.Struct";
  return field.fieldKind === "list" && field.scalar !== ScalarType.STRING && field.scalar !== ScalarType.BYTES;
}

/** By the entry point of @bufbuild/protobuf that exports them. */
export const helpers: Record<"main" | "wkt", Record<string, Helper>> = {
  main: {
    create: {
      twin: "createTwin",
      oldTwin: "createZerosFirstTwin",
      isBare: true,
      schemaAt: 0,
      part: "create",
      weight: 600,
    },
    isMessage: { schemaAt: 1, weight: 0 },
    clone: { twin: "cloneTwin", isBare: true, schemaAt: 0, part: "layout", weight: 2000 },
    equals: {
      twin: "equalsTwin",
      isBare: true,
      schemaAt: 0,
      part: "layout",
      options: { at: 3, known: [] },
      weight: 1700,
    },
    toBinary: { twin: "toBinaryTwin", schemaAt: 0, part: "layout", weight: 3300 },
    fromBinary: {
      ...fromBinary,
      twin: "fromBinaryTwin",
      schemaAt: 0,
      options: { at: 2, known: ["readUnknownFields"] },
    },
    toJson: { ...toJson, twin: "toJsonTwin" },
    toJsonString: { ...toJson, twin: "toJsonStringTwin" },
    fromJson: { ...fromJson, twin: "fromJsonTwin" },
    fromJsonString: { ...fromJson, twin: "fromJsonStringTwin" },
  },
  wkt: {
    timestampNow: { ...timestamp, twin: "timestampNowTwin" },
    timestampFromDate: { ...timestamp, twin: "timestampFromDateTwin" },
    timestampFromMs: { ...timestamp, twin: "timestampFromMsTwin" },
    durationFromMs: { twin: "durationFromMsTwin", loads: "DurationSchema", weight: 400 },
    anyIs: { schemaAt: 1, weight: 0 },
    anyPack: { twin: "anyPackTwin", schemaAt: 0, part: "layout", weight: 3400 },
    anyUnpack: { ...fromBinary, twin: "anyUnpackTwin", schemaAt: 1 },
    anyUnpackTo: { ...fromBinary, twin: "anyUnpackToTwin", schemaAt: 1, unless: isMergedOtherwise },
  },
};

/** `error.findDetails(XSchema)`, which stays Connect's own method. */
export const findDetails: Helper = { ...fromBinary, schemaAt: 0 };

/** `XSchema.typeName`. */
export const typeName: Helper = { weight: 0 };
