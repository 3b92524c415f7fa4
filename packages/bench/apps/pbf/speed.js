import { PbfReader, PbfWriter } from "pbf";
import * as shapes from "../../.generated/pbf/shapes.js";

export function codec(name) {
  const [read, write] = [shapes[`read${name}`], shapes[`write${name}`]];
  function encode(message) {
    const writer = new PbfWriter();
    write(message, writer);
    return writer.finish();
  }
  return { encode, decode: (bytes) => read(new PbfReader(bytes)) };
}
