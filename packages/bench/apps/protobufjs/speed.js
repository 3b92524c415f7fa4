import { shapes } from "../../.generated/protobufjs.js";

export function codec(name) {
  const type = shapes[name];
  return { encode: (message) => type.encode(message).finish(), decode: (bytes) => type.decode(bytes) };
}
