// Answers the conformance runner on standard input and output, with the library that CODEC names.
import { readFileSync, readSync, writeSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { fromBinary, toBinary } from "@bufbuild/protobuf";

const modules = await Promise.all(
  JSON.parse(readFileSync("protos.json", "utf8")).map((path) => import(pathToFileURL(path).href)),
);
const all = Object.assign({}, ...modules);

const codecs = new Map();
for (const module of modules) {
  for (const [name, schema] of Object.entries(module).filter(([, value]) => value.kind === "message")) {
    const theirs = { decode: (bytes) => fromBinary(schema, bytes), encode: (message) => toBinary(schema, message) };
    codecs.set(
      schema.typeName,
      process.env.CODEC === "protobuf-es" ? theirs : module[name.replace(/Schema$/, "Codec")],
    );
  }
}

function answer({ payload, messageType, requestedOutputFormat }) {
  if (payload.case !== "protobufPayload" || requestedOutputFormat !== all.WireFormat.PROTOBUF) {
    return { case: "skipped", value: "not binary to binary" };
  }
  const codec = codecs.get(messageType);
  if (!codec) return { case: "runtimeError", value: `no codec for ${messageType}` };
  let failure = "parseError";
  try {
    const message = codec.decode(payload.value);
    failure = "serializeError";
    return { case: "protobufPayload", value: codec.encode(message) };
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
