// Answers the conformance runner on standard input and output, with the library that CODEC names.
import { readFileSync, readSync, writeSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createRegistry, fromBinary, fromJsonString, toBinary, toJsonString } from "@bufbuild/protobuf";
import { fromJsonStringTwin, registryReader, registryWriter, toJsonStringTwin } from "protolane/codegenv1";

const modules = await Promise.all(
  JSON.parse(readFileSync("protos.json", "utf8")).map((path) => import(pathToFileURL(path).href)),
);
const all = Object.assign({}, ...modules);

const files = modules.flatMap(Object.values).filter((value) => value.kind === "file");
const registry = createRegistry(...files, ...files.flatMap(({ dependencies }) => dependencies));

function theirs(schema) {
  return {
    decode: (bytes) => fromBinary(schema, bytes),
    encode: (message) => toBinary(schema, message),
    parse: (text, options) => fromJsonString(schema, text, options),
    stringify: (message, options) => toJsonString(schema, message, options),
  };
}

/** The JSON functions are put together as the optimizer does it. */
function ours({ typeName }, module, name) {
  const readable = { typeName, fromJson: module[`fromJson$${name}`], registry: registryReader };
  const writable = { typeName, toJson: module[`toJson$${name}`], registry: registryWriter };
  return {
    ...module[`${name}Codec`],
    parse: (text, options) => fromJsonStringTwin(readable, text, options),
    stringify: (message, options) => toJsonStringTwin(writable, message, options),
  };
}

const codecs = new Map();
for (const module of modules) {
  for (const [name, schema] of Object.entries(module).filter(([, value]) => value.kind === "message")) {
    const make = process.env.CODEC === "protobuf-es" ? theirs : ours;
    codecs.set(schema.typeName, make(schema, module, name.replace(/Schema$/, "")));
  }
}

function answer({ payload, messageType, requestedOutputFormat: format, testCategory }) {
  const { PROTOBUF, JSON: PROTO_JSON } = all.WireFormat;
  if (!["protobufPayload", "jsonPayload"].includes(payload.case) || ![PROTOBUF, PROTO_JSON].includes(format)) {
    return { case: "skipped", value: "neither binary nor JSON" };
  }
  const codec = codecs.get(messageType);
  if (!codec) return { case: "runtimeError", value: `no codec for ${messageType}` };
  const ignoreUnknownFields = testCategory === all.TestCategory.JSON_IGNORE_UNKNOWN_PARSING_TEST;
  let failure = "parseError";
  try {
    const message =
      payload.case === "jsonPayload"
        ? codec.parse(payload.value, { registry, ignoreUnknownFields })
        : codec.decode(payload.value);
    failure = "serializeError";
    if (format === PROTOBUF) return { case: "protobufPayload", value: codec.encode(message) };
    return { case: "jsonPayload", value: codec.stringify(message, { registry }) };
  } catch (error) {
    return { case: failure, value: error.message };
  }
}

function read(length) {
  const bytes = Buffer.alloc(length);
  for (let at = 0; at < length; ) at += readSync(0, bytes, at, length - at) || process.exit(0);
  return bytes;
}

for (;;) {
  const request = all.ConformanceRequestCodec.decode(read(read(4).readUInt32LE()));
  const body = all.ConformanceResponseCodec.encode({ result: answer(request) });
  const frame = Buffer.concat([Buffer.alloc(4), body]);
  frame.writeUInt32LE(body.length);
  for (let at = 0; at < frame.length; ) at += writeSync(1, frame, at);
}
